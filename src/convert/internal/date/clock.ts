import { DAY } from './day.js';

/** A time of day in milliseconds, and the offset from UTC that the text gives it, if any. */
interface Clock {
  readonly time: number;
  readonly offset: number | undefined;
}

const CLOCK =
  /^(\d\d|\d(?!\d))(?:(:?)([0-5]\d)(?:\2([0-5]\d|60)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\.?)?(.*)$/;
const UTC = /^(?:z|utc?|gmt)$/;
/** The hour may have one digit only after a word, as in `GMT+1`. */
const OFFSET =
  /^(?:utc|gmt)?([-−+])([01]\d|2[0-3]|(?<=[ct].)\d(?!\d))(?::?([0-5]\d)(?::([0-5]\d))?)?$/;
/** A zone's name after its offset adds nothing: `(CET)` from JavaScript, `CET` or `-03` from Go. */
const NAME_AFTER_OFFSET = /(?<=\d) (?:\(.*\)|[a-z]{3,5}|[-+]\d\d(?:\d\d)?)$/;

/** A time with no seconds and then a minus, which may be a dash. */
const DASH = /^\d\d?(?::\d\d)?(?: ?[ap]\.?m\.?)? ?[-−]/;
const WESTERN_OFFSET = /[-−](?:(?:0\d|1[0-2])(?::?00)?|0[2349]:?30)(?: \(.*\))?$/;
/** No one writes a range with a space on one side only, or with a colon on one side only. */
const UNLIKE_A_RANGE = / [-−]|[-−]\d{4}/;
const ISO_CLOCK = /^\d\d:\d\d[-−]/;

const VALID_TIME = 'date with a valid time';
const VALID_ZONE = 'date with a valid time, and a zone such as Z or +01:00';

/** The milliseconds east of UTC that lower-case text such as `z`, `-0500` or `gmt+1` gives, or `NaN`. */
export function offsetIn(text: string): number {
  if (UTC.test(text)) return 0;
  const parts = OFFSET.exec(text);
  if (!parts) return NaN;
  const [, sign, hours, minutes = 0, seconds = 0] = parts;
  return (sign === '+' ? 1000 : -1000) * ((+hours! * 60 + +minutes) * 60 + +seconds);
}

/** Whether text such as `9:00-10:30` may be from one time to another, and not a time and an offset. */
export function mayBeRange(text: string, followsIsoDay: boolean): boolean {
  if (!DASH.test(text)) return false;
  if (!WESTERN_OFFSET.test(text)) return true;
  return !UNLIKE_A_RANGE.test(text) && !(followsIsoDay && ISO_CLOCK.test(text));
}

/** The clock that lower-case text gives, or what was expected in its place. */
export function clockIn(text: string): Clock | string {
  const parts = CLOCK.exec(text);
  if (!parts) return VALID_ZONE;
  const [, hours, , minutes = 0, seconds = 0, fraction = '', half, rest] = parts;
  const zone = rest!.trim().replace(NAME_AFTER_OFFSET, '');
  const offset = zone ? offsetIn(zone) : undefined;
  if (Number.isNaN(offset)) return VALID_ZONE;
  if (half ? +hours! < 1 || +hours! > 12 : +hours! > 23) return VALID_TIME;
  const hour = half ? (+hours! % 12) + (half === 'p' ? 12 : 0) : +hours!;
  const whole = ((hour * 60 + +minutes) * 60 + +seconds) * 1000;
  // A leap second ends a UTC day. A `Date` has no room for it, so it becomes the second before.
  const isLeap = seconds === '60';
  if (isLeap && (whole - (offset ?? 0)) % DAY) return VALID_TIME;
  return { time: whole - (isLeap ? 1000 : 0) + +fraction.padEnd(3, '0').slice(0, 3), offset };
}
