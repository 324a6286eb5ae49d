import type { ArrayGuard, Guard, GuardArgument, Holding, Proved } from '../core/guard.js';
import { Mask, maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import { withParts } from '../core/internal/parts.js';

/**
 * An array whose items all pass. A hole is `undefined`.
 *
 * @example
 * arrayOf(isString)(['a', 'b']); // => true
 * arrayOf(isString)(new Array(1)); // => false
 */
export function arrayOf<T, G = Guard<T>>(
  guard: GuardArgument<T, G, 'for a converter, use toArrayOf'>,
): Holding<G, Proved<T, G>[], ArrayGuard<Proved<T, G>>> {
  const mask = maskOf(needGuard(guard, 'arrayOf'));
  return withParts(
    // Numbers get their own loop: one that also met other arrays would make the engine box them.
    mask & Mask.Number
      ? (value) => {
          if (!Array.isArray(value)) return false;
          for (let index = 0; index < value.length; index++) {
            if (!(typeof value[index] === 'number' || guard(value[index]))) return false;
          }
          return true;
        }
      : (value) => {
          if (!Array.isArray(value)) return false;
          for (let index = 0; index < value.length; index++) {
            if (!((mask & Mask.String && typeof value[index] === 'string') || guard(value[index])))
              return false;
          }
          return true;
        },
    { kind: 'array', guard },
    [guard],
  );
}
