import type { Without } from '../composers/not.js';
import type { UnsureOf } from '../core/guard.js';
import type { Matched } from '../core/narrowing.js';
import type { Unmatched } from '../core/refined.js';

/** What the handler of the guard `G` for `U` is given, out of `Left`. */
export type Taken<Left, U, G> = G extends { '~not': [infer T, infer Unsure] }
  ? Without<Left, T, Unsure>
  : Matched<Left, U>;

/** What is left after the guard `G` for `U` has said no. */
export type NotTaken<Left, U, G> = G extends { '~not': [infer T, unknown] }
  ? Matched<Left, T>
  : Unmatched<Left, U, UnsureOf<G>>;

/** Stands in for `exhaustive` while a member is left, so that calling it is a compile error. */
export interface NotYetMatched<Left> {
  readonly left: Left;
}
