import type { AnyGuard, Guard } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { bareNodeOf, nodeOf, withNode, type Check } from '../core/internal/node.js';
import { emit } from './internal/emit.js';
import { evaluate } from './internal/evaluate.js';

/**
 * How many keys and members one piece of source covers before further parts are compiled by
 * themselves, once each. That keeps the work linear when many `lazy` targets reach the same parts.
 */
const SIZE_OF_A_WHOLE = 256;
const SIZE_OF_A_PART = 32;

const compiled = /* @__PURE__ */ new WeakMap<Check, Check>();

/** What generated code calls for a part. Guards that keep count of depth are made anew around compiled ones. */
function linked(guard: Check): Check | undefined {
  const node = bareNodeOf(guard);
  if (node.kind === 'not') return node.make?.(compile(node.guard as Guard<unknown>));
  // The target may not exist yet, so it is compiled at its first use.
  if (node.kind === 'lazy') return node.make(() => compile(node.resolve() as Guard<unknown>), node);
  return 'guards' in node ? generate(guard, SIZE_OF_A_PART) : guard;
}

function generate(guard: Check, sizeLeft: number): Check {
  const known = compiled.get(guard);
  if (known) return known;
  const names = new Map<unknown, string>();
  const refer = (value: unknown): string =>
    names.get(value) ?? (names.set(value, `r${names.size}`), refer(value));
  function isShared(part: Check): boolean {
    const node = bareNodeOf(part);
    if (part === guard || !('guards' in node)) return false;
    sizeLeft -= node.guards.length;
    // A small piece of source does not repeat what another has covered.
    return sizeLeft < (compiled.has(part) ? SIZE_OF_A_PART : 0);
  }
  const source = emit(guard, 'check', { refer, isShared });
  // The engine can fold constants into the code, as it cannot parameters.
  const make = evaluate<Check>(
    `const [${[...names.values()].join()}] = links;${source}return check;`,
  );
  if (!make) return guard;
  const links = [...names.keys()].map((value) =>
    value === guard || typeof value !== 'function' ? value : linked(value as Check),
  );
  const result = withNode<Check>(make(links), nodeOf(guard));
  compiled.set(guard, result).set(result, result);
  return result;
}

/**
 * A guard with the same type, node and answers, whose body is generated JavaScript. Where code
 * generation is refused, it returns the guard as it is.
 *
 * @example
 * const isPoint = compile(objectOf({ x: isNumber, y: isNumber }));
 * isPoint({ x: 1, y: 2 }); // => true
 */
export function compile<G extends AnyGuard<unknown, 'for a converter, use compileConverter'>>(
  guard: G,
): G {
  return generate(needGuard(guard, 'compile'), SIZE_OF_A_WHOLE) as G;
}
