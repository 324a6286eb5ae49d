const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const MINUTES_A_DAY = 1440;

export function isCalendarDay(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return month >= 1 && month <= 12 && day >= 1 && day <= days;
}

export function isFullDate(text: string): boolean {
  const parts = DATE.exec(text);
  return !!parts && isCalendarDay(Number(parts[1]), Number(parts[2]), Number(parts[3]));
}

export function isFullTime(text: string): boolean {
  const parts = TIME.exec(text);
  if (!parts) return false;
  const [, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = parts;
  if (second !== '60') return true;
  // A leap second can only end the last minute of a UTC day.
  const offset = (Number(offsetHour) * 60 + Number(offsetMinute)) * (sign === '-' ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_A_DAY === 0;
}
