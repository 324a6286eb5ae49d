import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A bigint above zero.
 *
 * @example
 * isPositiveBigInt(1n); // => true
 * isPositiveBigInt(0n); // => false
 */
export const isPositiveBigInt: Refinement<bigint> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'bigint' && value > 0,
  'positive bigint',
);

export const assertIsPositiveBigInt: Assertion<bigint> =
  /* @__PURE__ */ assertionOf(isPositiveBigInt);

export const arePositiveBigInts: Refinement<bigint[]> = /* @__PURE__ */ arrayForm(isPositiveBigInt);
