// What the patterns of dates and times leave to arithmetic. Each takes text that has matched.
const ZERO = 48;
const MINUTES_A_DAY = 1440;

export const twoDigits = (text: string, at: number): number =>
  (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;

export const yearOf = (text: string): number => twoDigits(text, 0) * 100 + twoDigits(text, 2);

/** The minutes that the `hh:mm` at an index stands for. */
export const minutesAt = (text: string, at: number): number =>
  twoDigits(text, at) * 60 + twoDigits(text, at + 3);

/** The minutes east of UTC of the `Z` or the offset that ends a time. */
export function offsetOf(text: string): number {
  const sign = text[text.length - 6];
  return sign === '+' || sign === '-'
    ? minutesAt(text, text.length - 5) * (sign === '-' ? -1 : 1)
    : 0;
}

export function daysInMonth(year: number, month: number): number {
  const isLeap = year % (year % 100 ? 4 : 400) === 0;
  return month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** Whether the month has the day that the text begins with. */
export const hasRealDay = (text: string): boolean =>
  twoDigits(text, 8) < 29 || twoDigits(text, 8) <= daysInMonth(yearOf(text), twoDigits(text, 5));

/** A leap second can only end the last minute of a UTC day. `at` is where the time begins. */
export const hasRealSecond = (text: string, at: number): boolean =>
  text[at + 6] !== '6' || (minutesAt(text, at) - offsetOf(text) + 1) % MINUTES_A_DAY === 0;
