import { isCalendarDay } from '../../../predicates/internal/rfc3339.js';
import { clockIn, mayBeRange } from './clock.js';
import { dayIn, midnightOf, REAL_DAY, type Order } from './day.js';

/** How to read what a text leaves open. */
export interface DateReading {
  readonly order?: Order | undefined;
  /** From a local time, counted as if in UTC, to the real time or what was expected in its place. */
  readonly place?: ((local: number, hasTime: boolean) => number | string) | undefined;
}

/** No date is longer, and the cap keeps the patterns below from ever meeting a long text. */
const LONGEST = 120;

/** What machines write most, which needs none of the other patterns. */
const UTC_STAMP = /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

/** RFC 9557: a zone, then tags. A tag with `!` must be understood, and only the calendar's is. */
const BRACKETS = /(?<=[\dz])(\[!?[-+\w/:.]+\])?(?:\[(?:!u-ca|[-\w]+)=[-\w]+\])*$/;
/** Go prints its monotonic clock after the time. */
const MONOTONIC = / m=[-+][\d.]+$/;
/** C's `asctime`, `date` and Git put the year after the time, and the zone on either side of it. */
const LATE_YEAR = /^([a-z][a-z ,]+ \d\d?)( \d\d?:\d\d.*?)( \d{4})( [-+]\d{4}| [a-z]{3})?$/;
/** What stands between day and time: ISO's `T`, a space, or the colon of a web server's log. */
const BEFORE_TIME = /(?<=\d)t(?=\d\d|\d:)|,? (?:at )?(?=\d\d?(?::\d| ?[ap]\.?m\b))|(?<=\/\d{4}):/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

function stampOf(text: string): number | string {
  const two = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 11 * 48;
  const [year, month, day] = [two(0) * 100 + two(2), two(5), two(8)];
  if (!isCalendarDay(year, month, day)) return REAL_DAY;
  const milliseconds = text.length > 20 ? two(20) * 10 + text.charCodeAt(22) - 48 : 0;
  return (
    midnightOf(year, month, day) + ((two(11) * 60 + two(14)) * 60 + two(17)) * 1000 + milliseconds
  );
}

/** Reads a day, and then a time if there is one. */
function dayAndTimeIn(text: string, { order, place }: DateReading): number | string {
  const gap = BEFORE_TIME.exec(text);
  const dayText = text.slice(0, gap?.index);
  const midnight = dayIn(dayText, !!gap, order);
  if (typeof midnight === 'string') return midnight;
  if (!gap) return place?.(midnight, false) ?? midnight;
  const clockText = text.slice(gap.index + gap[0].length);
  if (gap[0] !== 't' && mayBeRange(clockText, ISO_DAY.test(dayText)))
    return 'date with one time, not a range (write an offset as UTC-05:00)';
  const clock = clockIn(clockText);
  if (typeof clock === 'string') return clock;
  const local = midnight + clock.time;
  return clock.offset === undefined ? (place?.(local, true) ?? local) : local - clock.offset;
}

const needsOffset = (): string => 'date with an offset before its zone in brackets';

/** The time that a text gives, or what was expected in its place. */
export function timeIn(raw: string, reading: DateReading): number | string {
  if (UTC_STAMP.test(raw)) return stampOf(raw);
  const text = raw.trim().replace(/\s+/g, ' ').toLowerCase();
  if (text.length > LONGEST) return 'date';
  const brackets = text.endsWith(']') && BRACKETS.exec(text);
  if (!brackets)
    return dayAndTimeIn(text.replace(MONOTONIC, '').replace(LATE_YEAR, '$1$3$2$4'), reading);
  // The offset settles the time. Without one, the text is not in UTC and not in the caller's zone.
  const place = brackets[1] ? needsOffset : reading.place;
  return dayAndTimeIn(text.slice(0, brackets.index), { place });
}
