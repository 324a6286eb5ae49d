import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A string that holds only white space, or nothing. `null` and `undefined` are not blank.
 *
 * @example
 * isBlank(' \n'); // => true
 * isBlank(null); // => false
 */
export const isBlank: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && value.trim() === '',
  'blank string',
);

export const assertIsBlank: Assertion<string> = /* @__PURE__ */ assertionOf(isBlank);

export const areBlank: Refinement<string[]> = /* @__PURE__ */ arrayForm(isBlank);
