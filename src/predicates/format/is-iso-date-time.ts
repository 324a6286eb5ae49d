import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isFullDate, isFullTime } from '../internal/rfc3339.js';

/**
 * An RFC 3339 `date-time`: a date, `T`, and a time with an offset.
 *
 * @example
 * isIsoDateTime('2024-02-29T08:30:00.5Z'); // => true
 * isIsoDateTime('2024-02-29 08:30:00Z'); // => false
 */
export const isIsoDateTime: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' &&
    (value[10] === 'T' || value[10] === 't') &&
    isFullDate(value.slice(0, 10)) &&
    isFullTime(value.slice(11)),
  'ISO date-time',
);

export const assertIsIsoDateTime: Assertion<string> = /* @__PURE__ */ assertionOf(isIsoDateTime);

export const areIsoDateTimes: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIsoDateTime);
