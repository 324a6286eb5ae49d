import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import type { Marked, Passed, Resolved } from '../../core/narrowing.js';
import type { Primitive } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- only this takes classes too
type NoObject = Primitive | void | Function;

/** The members of `V` that `typeof` calls objects. One without keys may hold a function, so `Keyless` stands for it. */
type Objects<V, Keyless> = V extends NoObject ? never : [keyof V] extends [never] ? Keyless : V;

type Branch<V> = unknown extends V
  ? object
  : [Objects<V, object>] extends [never]
    ? object
    : Objects<V, Marked<object, V>>;

/** The type of `isObject`: a `Refinement<object>` that refuses only functions, and narrows as `typeof` does. */
export interface ObjectPredicate {
  // There is nothing to learn, so nothing is claimed.
  <V>(value: V & ([V] extends [Objects<V, object>] ? unknown : never)): boolean;
  <V>(value: V & Resolved<V>): value is Extract<Branch<V>, typeof value>;
  // For a type parameter. `Method` is inferred if it may be a function, which the mark then keeps.
  <V, Method = never>(
    value: V | object | { [Symbol.hasInstance]: Method },
  ): value is object & ([Method] extends [never] ? unknown : Passed<V>);
  (value: unknown): value is object;
  /** Exists in types only. */
  readonly '~refines': true;
  /** Exists in types only. */
  readonly '~unsure': object;
  /** Exists in types only. */
  readonly '~refuses'?: NoObject;
}

/**
 * An object, arrays included. Functions and `null` are refused.
 *
 * @example
 * isObject([]); // => true
 * isObject(() => 1); // => false
 */
export const isObject: ObjectPredicate = /* @__PURE__ */ leaf(
  (value) => typeof value === 'object' && value !== null,
  'object',
);

export const assertIsObject: Assertion<object> = /* @__PURE__ */ assertionOf(isObject);

export const areObjects: Refinement<object[]> = /* @__PURE__ */ arrayForm(isObject);
