import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A string with at least one character, even a space.
 *
 * @example
 * isNonEmptyString(' '); // => true
 * isNonEmptyString(''); // => false
 */
export const isNonEmptyString: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && value !== '',
  'non-empty string',
);

export const assertIsNonEmptyString: Assertion<string> =
  /* @__PURE__ */ assertionOf(isNonEmptyString);

export const areNonEmptyStrings: Refinement<string[]> = /* @__PURE__ */ arrayForm(isNonEmptyString);
