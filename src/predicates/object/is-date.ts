import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => Date.prototype.getTime.call(value);

/**
 * A `Date`, valid or not.
 *
 * @example
 * isDate(new Date(NaN)); // => true
 * isDate('2024-01-01'); // => false
 */
export const isDate: Guard<Date> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Date || hasBrand(value, 'Date', probe)),
  'Date',
);

export const assertIsDate: Assertion<Date> = /* @__PURE__ */ assertionOf(isDate);

export const areDates: ArrayGuard<Date> = /* @__PURE__ */ arrayForm(isDate);
