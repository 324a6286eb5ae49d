import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import type { Predicate } from '../../core/predicate.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * The string `''`.
 *
 * @example
 * isEmptyString(''); // => true
 * isEmptyString(' '); // => false
 */
export const isEmptyString: Predicate<''> = /* @__PURE__ */ leaf(
  (value) => value === '',
  'empty string',
);

export const assertIsEmptyString: Assertion<''> = /* @__PURE__ */ assertionOf(isEmptyString);

export const areEmptyStrings: ArrayGuard<''> = /* @__PURE__ */ arrayForm(isEmptyString);
