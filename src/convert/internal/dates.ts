import { timeOf } from '../../core/internal/members.js';
import { isCalendarDay } from '../../predicates/internal/rfc3339.js';
import { refuse, type Run } from './step.js';

export type Order = 'dmy' | 'mdy' | 'ymd';

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

/** No date is longer, and the cap keeps the patterns below from ever meeting a long text. */
const LONGEST = 120;

/** What machines write, which needs none of the other patterns. */
const UTC_STAMP = /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;
const TIME =
  /(?:(?<=\d)t|,? (?:at )?)(\d\d?):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)? ?(?:z|(?:utc|gmt)?(?:([-−+])([01]\d|2[0-3])(?::?([0-5]\d))?(?: \(.*\))?)?)$/;
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)(?:\2(\d\d?))?)?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;

const DAYS_TO_1970 = 865_566;

const AMBIGUOUS = 'date whose day and month are not ambiguous (year first, or a month name)';
const REAL_DAY = 'date that is in the calendar';

type Day = [year: number, month: number, day: number, weekday?: number];

const indexIn = (names: readonly string[], word = ''): number =>
  word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));

/** A day with an English month name. The year has four digits, so the parts may be in any order. */
function namedDay(text: string, hasTime: boolean): Day | undefined {
  const words = text.split(/[ ,./-]+/).filter((word) => word !== 'of');
  const weekday = indexIn(WEEKDAYS, words[0]);
  if (weekday >= 0) words.shift();
  const year = words.find((word) => /^\d{4}$/.test(word));
  const day = words.find((word) => /^\d\d?(st|nd|rd|th)?$/.test(word));
  const month = Math.max(...words.map((word) => indexIn(MONTHS, word))) + 1;
  return year && month > 0 && words.length === (day ? 3 : 2) && (day || !(hasTime || weekday >= 0))
    ? [+year, month, parseInt(day ?? '1'), weekday]
    : undefined;
}

/** The day, or what was expected in its place. */
function dayOf(text: string, hasTime: boolean, order?: Order): Day | string {
  const first = YEAR_FIRST.exec(text);
  // `2024.5` is more likely a number, and a time needs a whole day before it.
  if (first && (first[4] || !(hasTime || first[2] === '.')))
    return [+first[1]!, +(first[3] ?? 1), +(first[4] ?? 1)];
  const last = YEAR_LAST.exec(text);
  if (!last)
    return (
      namedDay(text, hasTime) ??
      (/^-?\d+$/.test(text) ? 'date, or epoch milliseconds as a number' : 'date')
    );
  if (!order || order === 'ymd') return AMBIGUOUS;
  if (last[4]!.length < 4) return 'date with a four-digit year';
  return order === 'dmy' ? [+last[4]!, +last[3]!, +last[1]!] : [+last[4]!, +last[1]!, +last[3]!];
}

/** Not `Date.UTC`, which is slower and takes a year below 100 for one in the 1900s. */
function midnightOf(year: number, month: number, day: number): number {
  // With years that begin in March, the leap day comes last. 400 more keep them positive.
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - Math.trunc(years / 100) + Math.trunc(years / 400);
  const daysInYear = Math.trunc((153 * ((month + 9) % 12) + 2) / 5) + day;
  return (years * 365 + leapDays + daysInYear - DAYS_TO_1970) * 86_400_000;
}

/** Milliseconds from midnight UTC, or `NaN`. */
function clockOf([
  ,
  hours,
  minutes,
  seconds = '0',
  fraction = '',
  half,
  sign,
  zoneHours = '0',
  zoneMinutes = '0',
]: RegExpExecArray): number {
  if (half ? +hours! < 1 || +hours! > 12 : +hours! > 23) return NaN;
  const hour = half ? (+hours! % 12) + (half === 'p' ? 12 : 0) : +hours!;
  const minute = hour * 60 + +minutes! - (sign === '+' ? 1 : -1) * (+zoneHours * 60 + +zoneMinutes);
  // A leap second ends a UTC day. A `Date` has no room for it, so it becomes the second before.
  if (seconds === '60' && (minute + 1) % 1440) return NaN;
  return (minute * 60 + Math.min(+seconds, 59)) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
}

function stampOf(text: string): number | string {
  const two = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 11 * 48;
  const [year, month, day] = [two(0) * 100 + two(2), two(5), two(8)];
  if (!isCalendarDay(year, month, day)) return REAL_DAY;
  const milliseconds = text.length > 20 ? two(20) * 10 + text.charCodeAt(22) - 48 : 0;
  return (
    midnightOf(year, month, day) + ((two(11) * 60 + two(14)) * 60 + two(17)) * 1000 + milliseconds
  );
}

/** The time that a text gives, or what was expected in its place. */
function timeIn(raw: string, order?: Order): number | string {
  if (UTC_STAMP.test(raw)) return stampOf(raw);
  const text = raw.trim().replace(/\s+/g, ' ').toLowerCase();
  if (text.length > LONGEST) return 'date';
  const time = TIME.exec(text);
  if (!time && /\d:\d/.test(text)) return 'date with a valid time, and a zone such as Z or +01:00';
  const found = dayOf(text.slice(0, time?.index), !!time, order);
  if (typeof found === 'string') return found;
  const [year, month, day, weekday = -1] = found;
  if (!isCalendarDay(year, month, day)) return REAL_DAY;
  const midnight = midnightOf(year, month, day);
  if (weekday >= 0 && new Date(midnight).getUTCDay() !== weekday)
    return 'date that falls on its weekday';
  const clock = time ? clockOf(time) : 0;
  return clock === clock ? midnight + clock : 'date with a valid time';
}

export const dateRun =
  (order?: Order): Run =>
  (value, at, job) => {
    const time =
      typeof value === 'string'
        ? timeIn(value, order)
        : typeof value === 'number'
          ? value
          : timeOf(value);
    if (typeof time === 'string') return refuse(value, at, job, time);
    return Math.abs(time) <= 8.64e15 ? new Date(time) : refuse(value, at, job, 'date');
  };
