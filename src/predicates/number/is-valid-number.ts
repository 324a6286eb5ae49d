import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A number other than `NaN`. The infinities pass; `isFinite` refuses them.
 *
 * @example
 * isValidNumber(Infinity); // => true
 * isValidNumber(NaN); // => false
 */
export const isValidNumber: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'number' && !Number.isNaN(value),
  'valid number',
);

export const assertIsValidNumber: Assertion<number> = /* @__PURE__ */ assertionOf(isValidNumber);

export const areValidNumbers: Refinement<number[]> = /* @__PURE__ */ arrayForm(isValidNumber);
