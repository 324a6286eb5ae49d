import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const DURATION =
  /^[+-]?P(?!$)(?:\d+Y)?(?:\d+M)?(?:\d+W)?(?:\d+D)?(?:T(?!$)(?:\d+(?:H|[.,]\d{1,9}H$))?(?:\d+(?:M|[.,]\d{1,9}M$))?(?:\d+(?:[.,]\d{1,9})?S)?)?$/;
/** No amount of fewer digits can be out of range. */
const LONG_NUMBER = /\d{10}/;
const PART = /(\d+)[.,]?(\d*)(.)/g;
const SECONDS: Readonly<Record<string, number>> = { D: 86_400, H: 3600, M: 60, S: 1 };

/** Temporal holds fewer than 2 ** 32 years, months and weeks, and 2 ** 53 seconds of the rest. */
function isInRange(duration: string): boolean {
  // An `M` after the `T` is minutes.
  const timeStart = duration.includes('T') ? duration.indexOf('T') : duration.length;
  let seconds = 0;
  for (const { 1: whole, 2: fraction, 3: unit, index } of duration.matchAll(PART)) {
    if (unit === 'D' || index > timeStart) {
      const each = SECONDS[unit!]!;
      seconds +=
        Number(whole) * each + Math.floor((Number(fraction) * each) / 10 ** fraction!.length);
    } else if (Number(whole) >= 2 ** 32) return false;
  }
  return seconds < 2 ** 53;
}

/**
 * An ISO 8601 duration that `Temporal.Duration` reads, in upper case. It may have a sign, weeks
 * beside other units, and a fraction on its last unit of time.
 *
 * @example
 * isIsoDuration('P1Y2DT0.5S'); // => true
 * isIsoDuration('P1H'); // => false
 */
export const isIsoDuration: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' &&
    DURATION.test(value) &&
    (!LONG_NUMBER.test(value) || isInRange(value)),
  'ISO duration',
);

export const assertIsIsoDuration: Assertion<string> = /* @__PURE__ */ assertionOf(isIsoDuration);

export const areIsoDurations: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIsoDuration);
