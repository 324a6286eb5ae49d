import fc from 'fast-check';
import { convert, toDate, toDateIn, tryConvert } from 'narrowly/convert';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';

/** The time as ISO text, or what was expected. */
function read(value, converter = toDate) {
  const result = tryConvert(value, converter);
  return result.ok ? result.value.toISOString() : result.issues[0].expected;
}
const iso = (text) => new Date(text).toISOString();

describe('toDate', () => {
  test.each([
    'March 5, 2024 9:00-10:30',
    'March 5, 2024 9:00-10:00',
    'March 5, 2024 09:00-11:00',
    'March 5, 2024 11:00-01:00',
    'March 5, 2024 9:00-10',
    'March 5, 2024 9:00 -10:30',
    'March 5, 2024 9:00 - 10:30',
    'March 5, 2024 9:00−10:30',
    'March 5, 2024 9:00 am-10:00',
    'March 5, 2024 9am-10',
    'March 5, 2024 9:00 -10:00 EST',
    'March 5, 2024 9:00-10:00 (room 4)',
    '5 March 2024 9:00-1030',
    '2024/03/05 09:00-10:00',
    '2024-03-05 9:00-10:00',
    '2024-03-05 09:00-10:30',
    '2024-03-05 09:00-17:00',
  ])('%s is a range', (text) => expect(read(text)).toContain('not a range'));

  test.each([
    ['2024-03-05 10:00-05:00', '2024-03-05T15:00Z'],
    ['2024-03-05 10:00-03:30', '2024-03-05T13:30Z'],
    ['2024-03-05T09:00-10:30', '2024-03-05T19:30Z'],
    ['March 5, 2024 9:00:00-10:00', '2024-03-05T19:00Z'],
    ['March 5, 2024 9:00 AM -05:00', '2024-03-05T14:00Z'],
    ['March 5, 2024 9:00 UTC-10:30', '2024-03-05T19:30Z'],
    ['Tue, 5 Mar 2024 10:00 -0500', '2024-03-05T15:00Z'],
    ['Tue, 5 Mar 2024 10:00 -0500 (EST)', '2024-03-05T15:00Z'],
    ['Tue, 5 Mar 2024 10:00:00 UT', '2024-03-05T10:00Z'],
    ['March 5, 2024 at 10:00 AM GMT+5:30', '2024-03-05T04:30Z'],
    ['March 5, 2024 3pm', '2024-03-05T15:00Z'],
    ['2024-03-05T10:00:00+01:00[Europe/Paris]', '2024-03-05T09:00Z'],
    ['2024-03-05T10:00+01:00[!Europe/Paris][u-ca=hebrew]', '2024-03-05T09:00Z'],
    ['2024-03-05T10:00Z[Etc/GMT+5]', '2024-03-05T10:00Z'],
    ['2024-03-05T10:00-05:00[-05:00]', '2024-03-05T15:00Z'],
    ['2024-03-05[u-ca=japanese]', '2024-03-05'],
    ['2024-03-05 10:00:00 +0000 UTC', '2024-03-05T10:00Z'],
    ['2024-03-05 10:00:00.123456789 +0100 CET m=+0.000012345', '2024-03-05T09:00:00.123Z'],
    ['2024-03-05 10:00:00 -0300 -03', '2024-03-05T13:00Z'],
    ['1900-01-01 00:09:21+00:09:21', '1900-01-01'],
    ['20240305T100000Z', '2024-03-05T10:00Z'],
    ['20240305T100000,5-0130', '2024-03-05T11:30:00.500Z'],
    ['20240305T1000', '2024-03-05T10:00Z'],
    ['20240305', '2024-03-05'],
    ['2024-03-05T10Z', '2024-03-05T10:00Z'],
    ['2024-W10', '2024-03-04'],
    ['2020-W53-7T10:00', '2021-01-03T10:00Z'],
    ['Tue Mar  5 10:00:00 2024', '2024-03-05T10:00Z'],
    ['Tue Mar  5 10:00:00 PM UTC 2024', '2024-03-05T22:00Z'],
    ['Tue Mar 5 10:00:00 2024 +0100', '2024-03-05T09:00Z'],
    ['Tue Mar 05 10:00:00 -0800 2024', '2024-03-05T18:00Z'],
    ['Mar  5 10:00:00 2024 GMT', '2024-03-05T10:00Z'],
    ['05/Mar/2024:10:00:00 +0100', '2024-03-05T09:00Z'],
  ])('%s is %s', (text, time) => expect(read(text)).toBe(iso(time)));

  test.each([
    ['2024-03-05T10:00[Europe/Paris]', 'offset before its zone'],
    ['2024-03-05[Europe/Paris]', 'offset before its zone'],
    ['2024-03-05T10:00Z[!unknown=tag]', 'zone'],
    ['Tue Mar  5 10:00:00 CET 2024', 'zone'],
    ['Tue Mar  5 10:00:00 2024 EST', 'zone'],
    ['Mon Mar  5 10:00:00 2024', 'weekday'],
    ['20240230T100000Z', 'calendar'],
    ['2024-W53', 'calendar'],
    ['2024-W00', 'calendar'],
    ['05032024', 'as a number'],
    ['20240305T100', 'valid time'],
    ['20240305T10:0000', 'valid time'],
    ['2024-03-05T10.5', 'valid time'],
    ['2024-03-05 10:00 +1', 'zone'],
    ['March 5, 2024 9:00–10:30', 'valid time'],
    ['March 5, 2024 9:00 to 10:30', 'valid time'],
    ['March 5-6, 2024', 'date'],
    ['+275760-09-14', 'date'],
  ])('%s is refused', (text, cause) => expect(read(text)).toContain(cause));

  test('reads what JavaScript and Temporal write, and their objects', () => {
    const zones = fc.constantFrom('UTC', 'Europe/Paris', 'America/St_Johns', '+05:45');
    const modern = fc.date({ min: new Date('1940'), max: new Date('2100'), noInvalidDate: true });
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), modern, zones, (any, date, zone) => {
        expect(convert(any.toISOString(), toDate)).toEqual(any);
        const instant = Temporal.Instant.fromEpochMilliseconds(+date);
        const zoned = instant.toZonedDateTimeISO(zone);
        const plain = instant.toZonedDateTimeISO('UTC').toPlainDateTime();
        for (const value of [instant, zoned, plain])
          expect([read(value), read(value.toString())]).toEqual([iso(date), iso(date)]);
        const { yearOfWeek, weekOfYear, dayOfWeek } = plain;
        const week = `${yearOfWeek}-W${`${weekOfYear}`.padStart(2, '0')}-${dayOfWeek}`;
        expect(read(week)).toBe(read(plain.toPlainDate()));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test('refuses Temporal objects that are no day, and look-alikes', () => {
    const values = [
      Temporal.PlainTime.from('20:24'),
      Temporal.PlainMonthDay.from('03-05'),
      Temporal.Duration.from('P1D'),
      Object.create(Temporal.Instant.prototype),
      { epochMilliseconds: 0 },
    ];
    expect(values.map((value) => read(value))).toEqual(values.map(() => 'date'));
  });
});

describe('toDateIn with a timeZone', () => {
  const paris = toDateIn({ timeZone: 'Europe/Paris' });

  test.each([
    ['Europe/Paris', '2024-01-15T12:00', '2024-01-15T11:00Z'],
    ['Europe/Paris', '2024-07-15T12:00:00.250', '2024-07-15T10:00:00.250Z'],
    ['Europe/Paris', 'July 15, 2024', '2024-07-14T22:00Z'],
    ['Europe/Paris', '1900-01-01T00:09:21', '1900-01-01'],
    ['Europe/Paris', Temporal.PlainDate.from('2024-07-15'), '2024-07-14T22:00Z'],
    ['Europe/London', '2024-01-15T12:00', '2024-01-15T12:00Z'],
    ['Etc/GMT+5', '2024-01-15T12:00', '2024-01-15T17:00Z'],
    ['-05:00', '2024-07-15T12:00', '2024-07-15T17:00Z'],
    ['+0545', '2024-07-15T12:00', '2024-07-15T06:15Z'],
    ['UTC', '2024-07-15T12:00', '2024-07-15T12:00Z'],
    // These days begin at 01:00, and twice.
    ['America/Sao_Paulo', '2018-11-04', '2018-11-04T03:00Z'],
    ['America/Havana', '2023-11-05', '2023-11-05T04:00Z'],
  ])('in %s, %s is %s', (timeZone, value, time) =>
    expect(read(value, toDateIn({ timeZone }))).toBe(iso(time)),
  );

  test('leaves alone what has its own offset, or is a point in time', () => {
    const time = '2024-07-15T12:00:00.000Z';
    for (const value of [time, '2024-07-15 07:00-05:00', '2024-07-15 12:00 GMT', +new Date(time)])
      expect(read(value, paris)).toBe(time);
    expect(read('2024-07-15T12:00[Asia/Tokyo]', paris)).toContain('offset before its zone');
  });

  test('takes an order too', () => {
    const converter = toDateIn({ order: 'dmy', timeZone: 'Asia/Tokyo' });
    expect(read('01/02/2024 09:00', converter)).toBe(iso('2024-02-01'));
    expect(read('01/02/2024 09:00', paris)).toContain('ambiguous');
  });

  test('refuses a time that a clock change skips or repeats, and a day that never was', () => {
    expect(read('2024-03-31T02:30', paris)).toContain('go forward');
    expect(read('2024-10-27T02:30', paris)).toContain('go back');
    expect(read('+999999-01-01T00:00', paris)).toBe('date');
    expect(read('2011-12-30', toDateIn({ timeZone: 'Pacific/Apia' }))).toContain('calendar');
  });

  test.each(['reject', 'compatible', 'earlier', 'later'])(
    'agrees with Temporal around clock changes, under %s',
    (disambiguation) => {
      const changes = [
        ['Europe/Paris', '2024-03-31T02:00'],
        ['Europe/Paris', '2024-10-27T02:00'],
        ['America/New_York', '2024-03-10T02:00'],
        ['America/New_York', '2024-11-03T01:00'],
        ['Australia/Lord_Howe', '2024-04-07T02:00'],
        ['Australia/Lord_Howe', '2024-10-06T02:00'],
        ['Pacific/Apia', '2011-12-30T00:00'],
      ];
      for (const [timeZone, start] of changes) {
        const converter = toDateIn({ timeZone, disambiguation });
        for (let minutes = -90; minutes <= 90; minutes += 15) {
          const local = Temporal.PlainDateTime.from(start).add({ minutes });
          let expected;
          try {
            expected = iso(local.toZonedDateTime(timeZone, { disambiguation }).epochMilliseconds);
          } catch {
            expected = expect.stringContaining('clocks');
          }
          expect([`${local}`, read(`${local}`, converter)]).toEqual([`${local}`, expected]);
        }
      }
    },
  );

  test.each([
    [{}, 'an order'],
    [{ order: 'ydm', timeZone: 'UTC' }, 'an order'],
    [{ timeZone: 'Europe/Pariss' }, 'a known timeZone'],
    [{ timeZone: '' }, 'a known timeZone'],
    [{ timeZone: 60 }, 'a known timeZone'],
    [{ timeZone: 'UTC', disambiguation: 'first' }, 'a disambiguation'],
  ])('%o is misuse', (options, message) =>
    expect(() => toDateIn(options)).toThrow(`toDateIn needs ${message}`),
  );
});
