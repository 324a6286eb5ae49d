import { need } from '../core/internal/misuse.js';
import type { Converter } from './converter.js';
import { dateRun } from './internal/dates.js';
import { converterOf } from './internal/step.js';

/** The options of `toDateIn`. */
export interface DateOrder {
  /** The order of day, month and year in a date that is all digits. */
  readonly order: 'dmy' | 'mdy' | 'ymd';
}

/**
 * `toDate`, and also dates that end in a four-digit year, read in the given order.
 *
 * @example
 * convert('01/02/2024', toDateIn({ order: 'dmy' })).getUTCMonth(); // => 1
 */
export function toDateIn({ order }: DateOrder): Converter<Date, string | number | Date> {
  need(/^(dmy|mdy|ymd)$/.test(order), 'toDateIn', "an order of 'dmy', 'mdy' or 'ymd'");
  return converterOf(dateRun(order));
}
