import { daysInMonth } from '../../../predicates/internal/rfc3339.js';

export type Order = 'dmy' | 'mdy' | 'ymd';

export const DAY = 86_400_000;

export const REAL_DAY = 'date that is in the calendar';
const AMBIGUOUS = 'date whose day and month are not ambiguous (year first, or a month name)';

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

/** `toISOString` gives a year outside 0 to 9999 a sign and six digits. */
const YEAR_FIRST = /^(\d{4}|[-+]\d{6}(?=-))(?:([-/.])(\d\d?)(?:\2(\d\d?))?)?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const COMPACT = /^(\d{4})(0\d|1[0-2])(\d\d)$/;
const WEEK = /^(\d{4})-?w(\d\d)(?:-?([1-7]))?$/;

const DAYS_TO_1970 = 719_469;

/** Not `Date.UTC`, which is slower and takes a year below 100 for one in the 1900s. */
function midnightOf(year: number, month: number, day: number): number {
  // With years that begin in March, the leap day comes last.
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysInYear = Math.trunc((153 * ((month + 9) % 12) + 2) / 5) + day;
  return (years * 365 + leapDays + daysInYear - DAYS_TO_1970) * DAY;
}

export const calendarDay = (year: number, month: number, day: number): number | string =>
  month >= 1 && month <= 12 && day >= 1 && (day < 29 || day <= daysInMonth(year, month))
    ? midnightOf(year, month, day)
    : REAL_DAY;

const weekdayOf = (time: number): number => new Date(time).getUTCDay();

/** An ISO week begins on Monday, and the first of a year is the one with 4 January in it. */
function weekDay(year: number, week: number, day: number): number | string {
  const fourth = midnightOf(year, 1, 4);
  const monday = fourth + ((week - 1) * 7 - ((weekdayOf(fourth) + 6) % 7)) * DAY;
  return week && monday <= midnightOf(year, 12, 28) ? monday + (day - 1) * DAY : REAL_DAY;
}

const indexIn = (names: readonly string[], word = ''): number =>
  word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));

/** A day with an English month name. The year has four digits, so the parts may be in any order. */
function namedDay(text: string, hasTime: boolean): number | string {
  const words = text.split(/[ ,./-]+/).filter((word) => word !== 'of');
  const weekday = indexIn(WEEKDAYS, words[0]);
  if (weekday >= 0) words.shift();
  const year = words.find((word) => /^\d{4}$/.test(word));
  const day = words.find((word) => /^\d\d?(st|nd|rd|th)?$/.test(word));
  const month = Math.max(...words.map((word) => indexIn(MONTHS, word))) + 1;
  const needsDay = hasTime || weekday >= 0;
  if (!year || !month || words.length !== (day ? 3 : 2) || (needsDay && !day)) return 'date';
  const midnight = calendarDay(+year, month, parseInt(day ?? '1'));
  return typeof midnight === 'number' && weekday >= 0 && weekdayOf(midnight) !== weekday
    ? 'date that falls on its weekday'
    : midnight;
}

/** The midnight in UTC of the day that lower-case text gives, or what was expected in its place. */
export function dayIn(text: string, hasTime: boolean, order?: Order): number | string {
  const first = YEAR_FIRST.exec(text);
  // `2024.5` is more likely a number, and a time needs a whole day before it.
  if (first && (first[4] || !(hasTime || first[2] === '.')))
    return calendarDay(+first[1]!, +(first[3] ?? 1), +(first[4] ?? 1));
  const compact = COMPACT.exec(text);
  if (compact) return calendarDay(+compact[1]!, +compact[2]!, +compact[3]!);
  if (/^-?\d+$/.test(text)) return 'date, or epoch milliseconds as a number';
  const week = WEEK.exec(text);
  if (week && (week[3] || !hasTime)) return weekDay(+week[1]!, +week[2]!, +(week[3] ?? 1));
  const last = YEAR_LAST.exec(text);
  if (!last) return namedDay(text, hasTime);
  if (!order || order === 'ymd') return AMBIGUOUS;
  if (last[4]!.length < 4) return 'date with a four-digit year';
  return order === 'dmy'
    ? calendarDay(+last[4]!, +last[3]!, +last[1]!)
    : calendarDay(+last[4]!, +last[1]!, +last[3]!);
}
