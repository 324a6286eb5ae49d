import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A bigint below zero.
 *
 * @example
 * isNegativeBigInt(-1n); // => true
 * isNegativeBigInt(-1); // => false
 */
export const isNegativeBigInt: Refinement<bigint> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'bigint' && value < 0,
  'negative bigint',
);

export const assertIsNegativeBigInt: Assertion<bigint> =
  /* @__PURE__ */ assertionOf(isNegativeBigInt);

export const areNegativeBigInts: Refinement<bigint[]> = /* @__PURE__ */ arrayForm(isNegativeBigInt);
