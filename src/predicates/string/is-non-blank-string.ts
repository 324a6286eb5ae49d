import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A string with at least one character that is not white space.
 *
 * @example
 * isNonBlankString(' a '); // => true
 * isNonBlankString(' \n'); // => false
 */
export const isNonBlankString: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && value.trim() !== '',
  'non-blank string',
);

export const assertIsNonBlankString: Assertion<string> =
  /* @__PURE__ */ assertionOf(isNonBlankString);

export const areNonBlankStrings: Refinement<string[]> = /* @__PURE__ */ arrayForm(isNonBlankString);
