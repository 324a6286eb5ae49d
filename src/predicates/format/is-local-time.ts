import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const LOCAL_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/;

/**
 * A time of day with no offset, as `<input type="time">` sends it: hours and minutes, with optional
 * seconds and their fraction. For a time with an offset, see `isIsoTime`.
 *
 * @example
 * isLocalTime('09:30'); // => true
 * isLocalTime('24:00'); // => false
 */
export const isLocalTime: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && LOCAL_TIME.test(value),
  'local time',
);

export const assertIsLocalTime: Assertion<string> = /* @__PURE__ */ assertionOf(isLocalTime);

export const areLocalTimes: Refinement<string[]> = /* @__PURE__ */ arrayForm(isLocalTime);
