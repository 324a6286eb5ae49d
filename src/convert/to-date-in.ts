import { need } from '../core/internal/misuse.js';
import type { Converter } from './converter.js';
import { dateRun } from './internal/date/date-run.js';
import { converterOf } from './internal/steps/step.js';
import { placeIn } from './internal/date/time-zone.js';

/** The options of `toDateIn` for dates that end in their year. */
export interface DateOrder {
  /** The order of day, month and year in a date that is all digits. */
  readonly order: 'dmy' | 'mdy' | 'ymd';
}

/** The options of `toDateIn` for text that has no offset. */
export interface DateZone {
  /** A zone such as `'Europe/Paris'`, or an offset such as `'-05:00'`. */
  readonly timeZone: string;
  /** As in Temporal, for a time that a clock change skips or repeats. The default is `'reject'`. */
  readonly disambiguation?: 'reject' | 'compatible' | 'earlier' | 'later' | undefined;
  readonly order?: DateOrder['order'] | undefined;
}

const ORDERS: readonly DateOrder['order'][] = ['dmy', 'mdy', 'ymd'];

/**
 * `toDate` with answers to what a text leaves open: the `order` of a date that ends in a four-digit
 * year, and the `timeZone` of one that has no offset, such as a `datetime-local` field.
 *
 * @example
 * convert('01/02/2024', toDateIn({ order: 'dmy' })).getUTCMonth(); // => 1
 * convert('2024-07-01T12:00', toDateIn({ timeZone: 'Europe/Paris' })).getUTCHours(); // => 10
 */
export function toDateIn(
  options: DateOrder | DateZone,
): Converter<Date, string | number | Date, string> {
  const { order, timeZone, disambiguation = 'reject' }: Partial<DateZone> = options;
  need(
    order === undefined ? timeZone !== undefined : ORDERS.includes(order),
    'toDateIn',
    "an order of 'dmy', 'mdy' or 'ymd', or a timeZone",
  );
  const place = timeZone === undefined ? undefined : placeIn(timeZone, disambiguation);
  return converterOf(dateRun({ order, place }), { kind: 'scalar', name: 'toDateIn' });
}
