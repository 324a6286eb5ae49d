import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A number below zero, `-Infinity` included.
 *
 * @example
 * isNegativeNumber(-1); // => true
 * isNegativeNumber(-0); // => false
 */
export const isNegativeNumber: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'number' && value < 0,
  'negative number',
);

export const assertIsNegativeNumber: Assertion<number> =
  /* @__PURE__ */ assertionOf(isNegativeNumber);

export const areNegativeNumbers: Refinement<number[]> = /* @__PURE__ */ arrayForm(isNegativeNumber);
