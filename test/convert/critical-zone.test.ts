import { toDate, toDateIn, tryConvert } from 'narrowly/convert';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

function read(text, converter = toDate) {
  const result = tryConvert(text, converter);
  return result.ok ? result.value.getTime() : result.issues[0].expected;
}

test.each([
  '2024-07-01T12:00+02:00[!Europe/Paris]',
  '2024-10-27T02:30+02:00[!Europe/Paris]',
  '2024-10-27T02:30+01:00[!Europe/Paris][u-ca=iso8601]',
  '2024-07-01T12:00Z[!Europe/Paris]',
  '2024-07-01T12:00-05:00[!-05:00]',
  '1900-01-01T12:00+00:09[!Europe/Paris]',
])('%s is read as Temporal reads it', (text) => {
  expect(read(text)).toBe(Temporal.Instant.from(text).epochMilliseconds);
});

test.each([
  ['2024-07-01T12:00+01:00[!Europe/Paris]', 'offset is that of its zone'],
  ['2024-03-31T02:30+01:00[!Europe/Paris]', 'offset is that of its zone'],
  ['2024-07-01T12:00+00:00[!Europe/London]', 'offset is that of its zone'],
  ['2024-07-01T12:00+01:00[!+02:00]', 'offset is that of its zone'],
  ['2024-07-01T12:00+01:00[!Mars/Olympus]', 'known zone'],
  ['2024-07-01T12:00Z[!Mars/Olympus]', 'known zone'],
])('%s is refused, as Temporal refuses it', (text, cause) => {
  expect(() => Temporal.ZonedDateTime.from(text)).toThrow(RangeError);
  expect(read(text)).toContain(cause);
  expect(read(text, toDateIn({ timeZone: 'Asia/Tokyo' }))).toContain(cause);
});

test('a zone that is not critical gives way to the offset', () => {
  for (const zone of ['Europe/Paris', 'Mars/Olympus'])
    expect(read(`2024-07-01T12:00+01:00[${zone}]`)).toBe(Date.UTC(2024, 6, 1, 11));
});

test('-00:00 says nothing of the local offset', () => {
  expect(read('2024-07-01T12:00-00:00[!Europe/Paris]')).toBe(Date.UTC(2024, 6, 1, 12));
});
