import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { hasRealDay } from '../internal/rfc3339.js';

const DATE = /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;

/**
 * An RFC 3339 `full-date` that the calendar has.
 *
 * @example
 * isIsoDate('2024-02-29'); // => true
 * isIsoDate('2023-04-31'); // => false
 */
export const isIsoDate: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' && value.length === 10 && DATE.test(value) && hasRealDay(value),
  'ISO date',
);

export const assertIsIsoDate: Assertion<string> = /* @__PURE__ */ assertionOf(isIsoDate);

export const areIsoDates: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIsoDate);
