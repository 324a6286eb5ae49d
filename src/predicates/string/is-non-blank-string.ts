import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isNonBlankString: Guard<Refined<string, 'nonBlank'>> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && /\S/.test(value),
  'non-blank string',
);

export const assertIsNonBlankString: Assertion<Refined<string, 'nonBlank'>> =
  /* @__PURE__ */ assertionOf(isNonBlankString);

export const areNonBlankStrings: ArrayGuard<Refined<string, 'nonBlank'>> =
  /* @__PURE__ */ arrayForm(isNonBlankString);
