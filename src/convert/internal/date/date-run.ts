import { timeOf } from '../../../core/internal/members.js';
import { timeIn, type DateReading } from './text.js';
import { refuse, type Run } from '../steps/step.js';

/** The furthest that a `Date` reaches from 1970. */
const LONGEST_TIME = 8.64e15;

interface Temporal {
  readonly [Symbol.toStringTag]?: unknown;
  readonly epochMilliseconds: number;
  toString(): string;
}

/** Temporal's objects are known by their tags, so that a polyfill's are read too. */
function timeOfObject(value: Temporal, reading: DateReading): number | string {
  try {
    switch (value[Symbol.toStringTag]) {
      case 'Temporal.Instant':
      case 'Temporal.ZonedDateTime':
        return value.epochMilliseconds;
      case 'Temporal.PlainDateTime':
      case 'Temporal.PlainDate':
      case 'Temporal.PlainYearMonth':
        return timeIn(value.toString(), reading);
      default:
        return timeOf(value);
    }
  } catch {
    // An object that only inherits the tag.
    return NaN;
  }
}

function timeOfAny(value: unknown, reading: DateReading): number | string {
  if (typeof value === 'string') return timeIn(value, reading);
  if (typeof value === 'number') return value;
  return typeof value === 'object' && value ? timeOfObject(value as Temporal, reading) : NaN;
}

export const dateRun =
  (reading: DateReading = {}): Run =>
  (value, at, job) => {
    const time = timeOfAny(value, reading);
    if (typeof time === 'string') return refuse(value, at, job, time);
    return Math.abs(time) <= LONGEST_TIME ? new Date(time) : refuse(value, at, job, 'date');
  };
