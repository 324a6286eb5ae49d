import type { Converter } from './converter.js';
import { dateRun } from './internal/date/date-run.js';
import { converterOf } from './internal/steps/step.js';

/**
 * A new `Date`, from a date, a Temporal object, epoch milliseconds, or text that puts the year first
 * or names the month. Text with no offset is in UTC.
 *
 * @example
 * convert('5 March 2024', toDate).toISOString(); // => '2024-03-05T00:00:00.000Z'
 * tryConvert('01/02/2024', toDate).ok; // => false
 */
export const toDate: Converter<Date, string | number | Date, string> = /* @__PURE__ */ converterOf(
  /* @__PURE__ */ dateRun(),
  { kind: 'scalar', name: 'toDate' },
);
