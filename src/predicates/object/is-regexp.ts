import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => Reflect.get(RegExp.prototype, 'source', value);

/**
 * A regular expression.
 *
 * @example
 * isRegExp(/a/); // => true
 * isRegExp('/a/'); // => false
 */
export const isRegExp: Guard<RegExp> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof RegExp || hasBrand(value, 'RegExp', probe)),
  'RegExp',
);

export const assertIsRegExp: Assertion<RegExp> = /* @__PURE__ */ assertionOf(isRegExp);

export const areRegExps: ArrayGuard<RegExp> = /* @__PURE__ */ arrayForm(isRegExp);
