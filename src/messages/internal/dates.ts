import { timeOf } from '../../core/internal/members.js';
import { kept } from './kept.js';

const MINUTE = 60_000;
const DAY = 86_400_000;
const DAY_PARTS = { year: 'numeric', month: 'long', day: 'numeric' } as const;

/** Takes the number of days since 1970. */
const dayText = /* @__PURE__ */ kept((locale: string) => {
  const format = new Intl.DateTimeFormat(locale, { ...DAY_PARTS, timeZone: 'UTC' });
  return kept((day: number) => format.format(day * DAY));
});

/** A formatter holds on to the machine's zone, which may change, so each offset has its own. */
const momentText = /* @__PURE__ */ kept((locale: string) =>
  kept<number, (time: number) => string>(() => {
    const formatWith = kept(
      (second: 'numeric' | undefined) =>
        new Intl.DateTimeFormat(locale, {
          ...DAY_PARTS,
          hour: 'numeric',
          minute: 'numeric',
          second,
          timeZoneName: 'short',
        }),
    );
    return kept((time) =>
      formatWith(new Date(time).getSeconds() ? 'numeric' : undefined).format(time),
    );
  }),
);

const startOfDay = (time: number): number => new Date(time).setHours(0, 0, 0, 0);

/** The day of a moment on this machine's calendar, as a number of days since 1970. */
function localDay(time: number): number {
  const start = startOfDay(time);
  return Math.round((start - new Date(start).getTimezoneOffset() * MINUTE) / DAY);
}

/**
 * A date bound, as a bare day where that is true for the value that was refused, and else with its
 * time and zone. `isInclusive` says that the sentence offers the day that it names.
 */
export function dateText(
  bound: Date,
  value: unknown,
  isInclusive: boolean,
  locale: string,
): string {
  const [time, refused] = [bound.getTime(), timeOf(value)];
  // `toDate` and a date input give a day as its midnight in UTC. Any other moment is read here.
  const isMoment = Math.abs(refused % DAY) > 0;
  const isInUtc = time % DAY === 0 && !isMoment;
  const day = isInUtc ? time / DAY : localDay(time);
  const refusedDay = isMoment ? localDay(refused) : refused / DAY;
  return (isInUtc || startOfDay(time) === time) && !(isInclusive && day === refusedDay)
    ? dayText(locale)(day)
    : momentText(locale)(bound.getTimezoneOffset())(time);
}
