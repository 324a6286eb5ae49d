const padded = (count: number): string => (count < 10 ? `0${count}` : `${count}`);

/** `toISOString`, which V8 takes several times as long over. */
export function isoText(date: Date): string {
  const year = date.getUTCFullYear();
  if (year < 1000 || year > 9999) return date.toISOString();
  const day = `${year}-${padded(date.getUTCMonth() + 1)}-${padded(date.getUTCDate())}`;
  const minute = `${padded(date.getUTCHours())}:${padded(date.getUTCMinutes())}`;
  const milliseconds = date.getUTCMilliseconds();
  const fraction = milliseconds < 100 ? `0${padded(milliseconds)}` : milliseconds;
  return `${day}T${minute}:${padded(date.getUTCSeconds())}.${fraction}Z`;
}
