import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as c from 'narrowly/convert';
import { convert, tryConvert } from 'narrowly/convert';
import { describe, expect, test } from 'vitest';
import { isQuick, scaled } from '../support/effort.js';

const expectedOf = (value, converter) =>
  tryConvert(value, converter)
    .issues?.map(({ expected }) => expected)
    .join();

function table(title, converter, good, bad) {
  describe(title, () => {
    test.each(good)('%o gives %o', (input, output) =>
      expect(convert(input, converter)).toEqual(output),
    );
    test.each(bad)('%o is refused', (input, cause = '') =>
      expect(expectedOf(input, converter)).toContain(cause),
    );
  });
}
const each = (...values) => values.map((value) => [value]);
const NO_NUMBERS = each(
  '',
  ' ',
  null,
  undefined,
  [],
  [1],
  true,
  {},
  Symbol(),
  NaN,
  Infinity,
  'Infinity',
  '0x10',
  '1_000',
  '1 000',
  '--1',
  '.',
  '1e',
  '12px',
  '²',
  new Date(0),
);

table(
  'toText',
  c.toText,
  [
    [' a', ' a'],
    [1.5, '1.5'],
    [2n, '2'],
    [false, 'false'],
  ],
  each(null, undefined, NaN, {}, ['a'], Symbol()),
);
table('trimmed', c.trimmed, [['\u00a0a b\t\n', 'a b']], [[1, 'string']]);

table(
  'toNumber',
  c.toNumber,
  [
    [1.5, 1.5],
    ['\u00a0+12\u202f', 12],
    ['−3', -3],
    ['1E−2', 0.01],
    ['.5', 0.5],
    ['5.', 5],
    ['007', 7],
    ['-0', -0],
    ['0e999', 0],
    [3n, 3],
    ['1.234', 1.234],
  ],
  [
    ...NO_NUMBERS,
    ['1,234', 'ambiguous'],
    ['1e999', 'range'],
    ['1e-999', 'range'],
    [`1e${'9'.repeat(400)}`, 'range'],
  ],
);
table(
  'toInteger',
  c.toInteger,
  [
    ['12', 12],
    [' −12 ', -12],
    ['1.0', 1],
    ['1.5e1', 15],
    ['1200e-2', 12],
    ['-0', 0],
    [7n, 7],
    ['9007199254740991', 2 ** 53 - 1],
  ],
  [
    ...NO_NUMBERS,
    ...each('1.5', 1.5, '1e-1', '1.00000000000000000001', '1e-999'),
    ['9007199254740993', 'safe'],
    [2 ** 53, 'safe'],
    [2n ** 64n, 'safe'],
  ],
);
table(
  'toBigInt',
  c.toBigInt,
  [
    ['9007199254740993', 9007199254740993n],
    ['−1.5e30', -15n * 10n ** 29n],
    [3, 3n],
    ['+0.0', 0n],
    ['0e-5', 0n],
  ],
  [...NO_NUMBERS, ['1.5'], [1e21, 'safe'], ['1e999999999', 'digits']],
);
table(
  'toNumberIn, German',
  c.toNumberIn({ decimal: ',', group: '.' }),
  [
    ['1.234', 1234],
    ['−1.234.567,5', -1234567.5],
    ['1234,5', 1234.5],
    [',5', 0.5],
    [1.5, 1.5],
  ],
  [
    ['1.5', 'like 1.234,5'],
    ...each('1,234.5', '0.123', '1,2,3', '12.34', '1234.567', '1.234.', '', null),
  ],
);
table(
  'toNumberIn, English',
  c.toNumberIn({ decimal: '.', group: ',' }),
  [
    ['1,234.5', 1234.5],
    ['12,34,567', 1234567],
  ],
  each('1,23', '1.234,5'),
);
table(
  'toNumberIn, French',
  c.toNumberIn({ decimal: ',', group: ' ' }),
  [['1\u202f234\u00a0567,5', 1234567.5]],
  each('1.5', '12 34'),
);
table('toNumberIn, Swiss', c.toNumberIn({ group: "'" }), [['1’234.5', 1234.5]], each('1,5'));

table(
  'toBoolean',
  c.toBoolean,
  [
    ...[true, 'TRUE', 'Yes', ' on ', '1', 1].map((value) => [value, true]),
    ...[false, 'false', 'NO', 'oFf', '0', 0].map((value) => [value, false]),
  ],
  each('', 'y', 'truee', 2, '1.0', null, undefined, ['true']),
);

const dates = (rows) => rows.map(([input, iso]) => [input, new Date(iso)]);
table(
  'toDate',
  c.toDate,
  dates([
    ['2024-02-29T10:20:30.123Z', '2024-02-29T10:20:30.123Z'],
    ['2024-02-29t10:20:30.123999z', '2024-02-29T10:20:30.123Z'],
    ['2024-02-29 10:20:30,5+05:30', '2024-02-29T04:50:30.500Z'],
    ['2024-02-29 23:00 −0200', '2024-03-01T01:00Z'],
    ['2024-02-29 10:20:30+01', '2024-02-29T09:20:30Z'],
    ['2024-02-29T10:20', '2024-02-29T10:20Z'],
    ['1998-12-31T15:59:60-08:00', '1998-12-31T23:59:59Z'],
    ['\u00a02024/2/9 ', '2024-02-09'],
    ['2024', '2024-01-01'],
    ['2024-02', '2024-02-01'],
    ['0099-01-01', '0099-01-01'],
    ['0001-01-01T00:00:00Z', '0001-01-01'],
    ['March 5, 2024', '2024-03-05'],
    ['5th of MARCH 2024', '2024-03-05'],
    ['05-Mar-2024 12:30 am', '2024-03-05T00:30Z'],
    ['Sept. 5, 2024 at 1:30\u202fPM', '2024-09-05T13:30Z'],
    ['August 2024', '2024-08-01'],
    ['Tue, 05 Mar 2024 10:00:00 GMT', '2024-03-05T10:00Z'],
    ['Tue Mar 05 2024 10:00:00 GMT+0100 (Central European Standard Time)', '2024-03-05T09:00Z'],
    [2024, '1970-01-01T00:00:02.024Z'],
    [runInNewContext('new Date(0)'), '1970-01-01'],
  ]),
  [
    ['2023-02-30', 'calendar'],
    ['2023-02-29T00:00:00Z', 'calendar'],
    ['2024-13', 'calendar'],
    ['April 31, 2024', 'calendar'],
    ['01/02/2024', 'ambiguous'],
    ['1.2.24', 'ambiguous'],
    ['1700000000000', 'as a number'],
    ['Mon, 05 Mar 2024', 'weekday'],
    ['2024-01-01 10:00 EST', 'zone'],
    ['2024-01-01T10:00:00 01:00'],
    ...each(
      '2024-01-01T24:00',
      '2024-01-01T10:00:60Z',
      '2024-01-01 13:00 pm',
      '2024-01/02',
      '2024.5',
      '2024 10:00',
      'March 2024 10:00',
    ),
    ...each(
      'March 5',
      '5 Mar 24',
      'Ma 2024',
      'May June 2024',
      'room 2024',
      '',
      null,
      true,
      NaN,
      9e15,
      new Date(NaN),
      Object.create(Date.prototype),
    ),
  ],
);
table(
  'toDateIn, dmy',
  c.toDateIn({ order: 'dmy' }),
  dates([
    ['01/02/2024', '2024-02-01'],
    ['1.2.2024 10:00', '2024-02-01T10:00Z'],
    ['2024-01-02', '2024-01-02'],
  ]),
  [
    ['01/13/2024', 'calendar'],
    ['1/2/24', 'four-digit'],
  ],
);
table(
  'toDateIn, mdy',
  c.toDateIn({ order: 'mdy' }),
  dates([['01/02/2024', '2024-01-02']]),
  each('13/01/2024'),
);

table(
  'fromJson',
  c.fromJson(c.toArrayOf(c.toInteger)),
  [['\uFEFF["1"]', [1]]],
  [
    ['[1,', 'valid JSON'],
    [[1], 'JSON text'],
    ['[1.5]', 'integer'],
  ],
);
table(
  'splitBy',
  c.splitBy(',', c.toInteger),
  [
    ['1, 2', [1, 2]],
    ['', []],
  ],
  each('1,,2', 1),
);

test('what JavaScript writes is read back exactly', () => {
  const range = { min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true };
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.bigInt(),
      fc.date(range),
      (number, big, date) => {
        expect(convert(` ${number.toExponential()}`, c.toNumber)).toBe(number + 0);
        expect(convert(`${big}`, c.toBigInt)).toBe(big);
        for (const text of [date.toISOString(), ` ${date.toISOString()}`])
          expect(convert(text, c.toDate)).toEqual(date);
        expect(+convert(date.toUTCString(), c.toDate)).toBe(+date - date.getUTCMilliseconds());
      },
    ),
    { seed: 1, numRuns: scaled(1000) },
  );
});

test('the fast path for plain digits rounds as the engine does', () => {
  fc.assert(
    fc.property(
      fc.stringMatching(/^\d{1,9}\.\d{0,9}$/),
      (text) => convert(text, c.toNumber) === Number(text),
    ),
    { seed: 1, numRuns: scaled(20_000) },
  );
});

test("no date depends on the machine's zone or on Date.parse", () => {
  const script = `Date.parse = null; const c = require('narrowly/convert');
    console.log(['2024-03-05 10:00', 'March 5, 2024 10:00'].map((text) => c.convert(text, c.toDate).toISOString()).join())`;
  const printed = execFileSync(process.execPath, ['-e', script], {
    env: { TZ: 'Asia/Kathmandu' },
    encoding: 'utf8',
  });
  expect(printed.trim()).toBe('2024-03-05T10:00:00.000Z,2024-03-05T10:00:00.000Z');
});

test.skipIf(isQuick)('a 10 MB near miss is refused by every leaf', () => {
  const leaves = [
    c.toNumber,
    c.toInteger,
    c.toBigInt,
    c.toBoolean,
    c.toDate,
    c.toNumberIn({ group: ',' }),
  ];
  for (const unit of ['1', '1,', ' ', '0.'])
    for (const leaf of leaves)
      expect(tryConvert(`1${unit.repeat(1e7 / unit.length)}x`, leaf).ok).toBe(false);
});
