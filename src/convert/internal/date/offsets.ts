import { offsetIn } from './clock.js';

/** The milliseconds that a zone is east of UTC at a time. */
type OffsetAt = (time: number) => number;

/** A fixed offset, or a zone that the engine knows by name. */
export function offsetsOf(timeZone: string): OffsetAt | undefined {
  const fixed = offsetIn(timeZone.toLowerCase());
  if (!Number.isNaN(fixed)) return () => fixed;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  return (time) => {
    // `format` throws beyond the range of a `Date`.
    if (Number.isNaN(new Date(time).getTime())) return NaN;
    const text = format.format(time).toLowerCase();
    return offsetIn(text.slice(text.indexOf('gmt')));
  };
}
