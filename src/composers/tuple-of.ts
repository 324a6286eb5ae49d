import type {
  AnyGuard,
  FamilyGuard,
  Guard,
  GuardArgument,
  Holding,
  Infer,
  Proved,
} from '../core/guard.js';
import { Mask, maskOf } from '../core/internal/mask.js';
import { need, needGuard } from '../core/internal/misuse.js';
import { nodeOf, requiredCount } from '../core/internal/node.js';
import { withParts } from '../core/internal/parts.js';

/** The tuple type of a list of guards, whose trailing optional guards give optional items. */
export type TupleOf<
  G extends readonly unknown[],
  Tail extends unknown[] = [],
> = G extends readonly [...infer Head, infer Last extends { '~optional': true }]
  ? TupleOf<Head, [Infer<Last>?, ...Tail]>
  : [...{ -readonly [K in keyof G]: Infer<G[K]> }, ...Tail];

/** A guard for the tuple `T` that leaves a readonly tuple readonly. */
export type TupleGuard<T extends unknown[]> = FamilyGuard<T, Readonly<T>>;

/**
 * An array with a guard for each position. Trailing optional items may be missing, and further
 * items must pass `rest`, or are refused without one.
 *
 * @example
 * tupleOf([isString, optional(isNumber)])(['a']); // => true
 * tupleOf([isString], isNumber)(['a', 1, 2]); // => true
 */
export function tupleOf<
  const G extends readonly AnyGuard<unknown, 'for a converter, use toTupleOf'>[],
>(items: G): Holding<G[number], TupleOf<G>, TupleGuard<TupleOf<G>>>;
export function tupleOf<
  const G extends readonly AnyGuard<unknown, 'for a converter, use toTupleOf'>[],
  R,
  Rest = Guard<R>,
>(
  items: G,
  rest: GuardArgument<R, Rest, 'for a converter, use toTupleOf'>,
): Holding<
  G[number] | Rest,
  TupleOf<G, Proved<R, Rest>[]>,
  TupleGuard<TupleOf<G, Proved<R, Rest>[]>>
>;
export function tupleOf(items: readonly Guard<unknown>[], ...more: unknown[]): Guard<unknown> {
  need(Array.isArray(items), 'tupleOf', 'an array of guards');
  const guards = Array.from(items, (item, index) => needGuard(item, `tupleOf item ${index}`));
  const rest = more.length ? needGuard(more[0], 'tupleOf') : undefined;
  const count = guards.length;
  const required = requiredCount(guards.map(nodeOf));
  // The last slot stands for every item after the fixed ones.
  const slots = rest ? [...guards, rest] : guards;
  const masks = slots.map(maskOf);
  return withParts(
    (value) => {
      if (!Array.isArray(value) || value.length < required || (!rest && value.length > count))
        return false;
      for (let index = 0; index < value.length; index++) {
        const slot = index < count ? index : count;
        const item: unknown = value[index];
        const mask = masks[slot]!;
        if (!(
          (mask & Mask.String && typeof item === 'string') ||
          (mask & Mask.Number && typeof item === 'number') ||
          slots[slot]!(item)
        ))
          return false;
      }
      return true;
    },
    { kind: 'tuple', guards, required, rest },
    slots,
  );
}
