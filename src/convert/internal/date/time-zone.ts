import { need } from '../../../core/internal/misuse.js';
import { DAY, REAL_DAY } from './day.js';
import { offsetsOf } from './offsets.js';
import type { DateReading } from './text.js';

const DISAMBIGUATIONS = ['reject', 'compatible', 'earlier', 'later'] as const;

/** Finds the time at which a zone's clocks show a local time. */
export function placeIn(
  timeZone: string,
  disambiguation: (typeof DISAMBIGUATIONS)[number],
): DateReading['place'] {
  const offsetAt = typeof timeZone === 'string' && offsetsOf(timeZone);
  need(offsetAt, 'toDateIn', "a known timeZone, such as 'Europe/Paris' or '-05:00'");
  need(
    DISAMBIGUATIONS.includes(disambiguation),
    'toDateIn',
    "a disambiguation of 'reject', 'compatible', 'earlier' or 'later'",
  );
  return (local, hasTime) => {
    // No offset reaches a day, so these two lie on either side of any change that matters.
    const before = offsetAt(local - DAY);
    const after = offsetAt(local + DAY);
    const byOld = local - before;
    const byNew = local - after;
    if (before === after || Number.isNaN(byOld + byNew)) return byOld;
    const fitsOld = offsetAt(byOld) === before;
    const fitsNew = offsetAt(byNew) === after;
    if (fitsOld !== fitsNew) return fitsOld ? byOld : byNew;
    // A day alone means its first moment. A zone that crossed the date line has lost a whole day.
    if (!hasTime) return after - before < DAY ? byOld : REAL_DAY;
    switch (disambiguation) {
      case 'compatible':
        return byOld;
      case 'earlier':
        return Math.min(byOld, byNew);
      case 'later':
        return Math.max(byOld, byNew);
      case 'reject':
        return fitsOld
          ? 'time that the clocks do not show twice when they go back'
          : 'time that the clocks do not skip when they go forward';
    }
  };
}
