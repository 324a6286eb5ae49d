import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { hasRealDay, hasRealSecond } from '../internal/rfc3339.js';

// One pattern, since a call costs more than the matching.
const DATE_TIME =
  /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[Tt](?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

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
    DATE_TIME.test(value) &&
    hasRealDay(value) &&
    hasRealSecond(value, 11),
  'ISO date-time',
);

export const assertIsIsoDateTime: Assertion<string> = /* @__PURE__ */ assertionOf(isIsoDateTime);

export const areIsoDateTimes: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIsoDateTime);
