import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A number other than `NaN` and the infinities. Unlike the global `isFinite`, it converts nothing.
 *
 * @example
 * isFinite(1.5); // => true
 * isFinite('1'); // => false
 */
export const isFinite: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => Number.isFinite(value),
  'finite number',
);

export const assertIsFinite: Assertion<number> = /* @__PURE__ */ assertionOf(isFinite);

export const areFinite: Refinement<number[]> = /* @__PURE__ */ arrayForm(isFinite);
