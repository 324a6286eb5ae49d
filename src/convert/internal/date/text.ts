import { minutesAt, offsetOf, twoDigits, yearOf } from '../../../predicates/internal/rfc3339.js';
import { clockIn, mayBeRange } from './clock.js';
import { calendarDay, dayIn, type Order } from './day.js';
import { offsetsOf } from './offsets.js';

/** How to read what a text leaves open. */
export interface DateReading {
  readonly order?: Order | undefined;
  /** From a local time, counted as if in UTC, to the real time or what was expected in its place. */
  readonly place?: ((local: number, hasTime: boolean) => number | string) | undefined;
}

/** No date is longer, and the cap keeps the patterns below from ever meeting a long text. */
const LONGEST = 120;

/** What machines write most, which needs none of the other patterns. */
const STAMP =
  /^\d\d\d\d-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d\d\d\d{0,6})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/;

/** RFC 9557: a zone, then tags. A tag with `!` must be understood, and only the calendar's is. */
const BRACKETS = /(?<=[\dz])(?:\[(!)?([-+\w/:.]+)\])?(?:\[(?:!u-ca|[-\w]+)=[-\w]+\])*$/;
/** RFC 9557: these say that the time is in UTC, and nothing of the local offset. */
const NO_LOCAL_OFFSET = /(?:z|[-−]00:?00)$/;
/** Go prints its monotonic clock after the time. */
const MONOTONIC = / m=[-+][\d.]+$/;
/** C's `asctime`, `date` and Git put the year after the time, and the zone on either side of it. */
const LATE_YEAR = /^([a-z][a-z ,]+ \d\d?)( \d\d?:\d\d.*?)( \d{4})( [-+]\d{4}| [a-z]{3})?$/;
/** What stands between day and time: ISO's `T`, a space, or the colon of a web server's log. */
const BEFORE_TIME = /(?<=\d)t(?=\d\d|\d:)|,? (?:at )?(?=\d\d?(?::\d| ?[ap]\.?m\b))|(?<=\/\d{4}):/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

function stampOf(text: string, { place }: DateReading): number | string {
  const midnight = calendarDay(yearOf(text), twoDigits(text, 5), twoDigits(text, 8));
  if (typeof midnight === 'string') return midnight;
  if (text.length === 10) return place?.(midnight, false) ?? midnight;
  const seconds = (minutesAt(text, 11) - offsetOf(text)) * 60 + twoDigits(text, 17);
  const milliseconds = text[19] === '.' ? twoDigits(text, 20) * 10 + (twoDigits(text, 21) % 10) : 0;
  return midnight + seconds * 1000 + milliseconds;
}

/** What was expected, unless a zone is known and has the written offset at that time. */
function conflictWith(zone: string, time: number, written: number | undefined): string | undefined {
  const offset = offsetsOf(zone)?.(time);
  if (offset === undefined) return 'date with a known zone in brackets';
  // An old offset with seconds is written to the minute.
  const agrees = written === undefined || Math.abs(offset - written) <= 30_000;
  return agrees ? undefined : 'date whose offset is that of its zone in brackets';
}

/** Reads a day, and then a time if there is one. */
function dayAndTimeIn(
  text: string,
  { order, place }: DateReading,
  criticalZone?: string,
): number | string {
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
  if (clock.offset === undefined) return place?.(local, true) ?? local;
  const time = local - clock.offset;
  if (!criticalZone) return time;
  return (
    conflictWith(criticalZone, time, NO_LOCAL_OFFSET.test(clockText) ? undefined : clock.offset) ??
    time
  );
}

const needsOffset = (): string => 'date with an offset before its zone in brackets';

/** The time that a text gives, or what was expected in its place. */
export function timeIn(raw: string, reading: DateReading): number | string {
  if (STAMP.test(raw)) return stampOf(raw, reading);
  if (!/\d/.test(raw)) return 'date';
  const text = raw.trim().replace(/\s+/g, ' ').toLowerCase();
  if (text.length > LONGEST) return 'date';
  const brackets = text.endsWith(']') && BRACKETS.exec(text);
  if (!brackets)
    return dayAndTimeIn(text.replace(MONOTONIC, '').replace(LATE_YEAR, '$1$3$2$4'), reading);
  const [, critical, zone] = brackets;
  // The offset settles the time. Without one, the text is not in UTC and not in the caller's zone.
  const place = zone ? needsOffset : reading.place;
  return dayAndTimeIn(text.slice(0, brackets.index), { place }, critical && zone);
}
