import type { Primitive } from '../core/value-types.js';
import type { Without } from '../composers/not.js';
import type { UnsureOf } from '../core/guard.js';
import type { Matched } from '../core/narrowing.js';
import type { Unmatched } from '../core/refined.js';

// Asking each member about each case would make a long `match` quadratic. So a case first draws up
// a short list, by steps that the compiler takes for a whole union at once.

/** The keys of `U` in a type that no member of a union can be. */
type Probe<U, Keys = U & { '~probe': true }> = { [K in keyof Keys]: Keys[K] };

/** The intersection drops the members with another tag. With the `0`, what is left is always a union. */
type Probed<Left, P> = P extends unknown ? (Left & P) | 0 : never;

type WithoutProbe<Member, P> = Member extends P & infer Bare ? Bare : never;

type Candidates<Left, U> = U extends Primitive | readonly unknown[] | ((...args: never) => unknown)
  ? U extends string
    ? U extends Left
      ? U
      : Left
    : Left
  : WithoutProbe<Probed<Left, Probe<U>>, Probe<U>>;

/** The members of `Left` that may be a `U`, or all of them where that cannot be told at once. */
type Shortlist<Left, U> = [Candidates<Left, U>] extends [infer Some extends Left]
  ? [Some] extends [never]
    ? Left
    : unknown extends Left
      ? Left
      : Some
  : Left;

/** The members of `Left` beside `Some`. */
type Others<Left, Some> = [Left] extends [Some]
  ? never
  : [Left] extends [Some | (infer Rest extends Left)]
    ? Rest
    : Left;

/** What the handler of the guard `G` for `U` is given, out of `Left`. */
export type Taken<Left, U, G> = [Shortlist<Left, U>] extends [infer Some]
  ? G extends { '~not': [infer T, infer Unsure] }
    ? Without<Left, T, Unsure>
    : Matched<Some, U>
  : never;

/** What is left after the guard `G` for `U` has said no. */
export type NotTaken<Left, U, G> = [Shortlist<Left, U>] extends [infer Some extends Left]
  ? G extends { '~not': [infer T, unknown] }
    ? Matched<Left, T>
    : Unmatched<Some, U, UnsureOf<G>> | Others<Left, Some>
  : never;

/** Stands in for `exhaustive` while a member is left, so that calling it is a compile error. */
export interface NotYetMatched<Left> {
  readonly left: Left;
}
