import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { timeOf } from '../../core/internal/members.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isDate } from './is-date.js';

/**
 * A `Date` that holds a time.
 *
 * @example
 * isValidDate(new Date(0)); // => true
 * isValidDate(new Date('never')); // => false
 */
export const isValidDate: Refinement<Date> = /* @__PURE__ */ leaf(
  (value) => isDate(value) && !Number.isNaN(timeOf(value)),
  'valid Date',
);

export const assertIsValidDate: Assertion<Date> = /* @__PURE__ */ assertionOf(isValidDate);

export const areValidDates: Refinement<Date[]> = /* @__PURE__ */ arrayForm(isValidDate);
