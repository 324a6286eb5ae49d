import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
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
export const isEmptyString: Guard<''> = /* @__PURE__ */ leaf(
  (value) => value === '',
  'empty string',
);

export const assertIsEmptyString: Assertion<''> = /* @__PURE__ */ assertionOf(isEmptyString);

export const areEmptyStrings: ArrayGuard<''> = /* @__PURE__ */ arrayForm(isEmptyString);
