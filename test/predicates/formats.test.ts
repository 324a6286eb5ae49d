import { isIPv4, isIPv6 } from 'node:net';
import fc from 'fast-check';
import * as n from 'narrowly';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { isQuick, scaled } from '../support/effort.js';

const CASES = {
  isEmail: [
    ['a@b', "o'neil.x@example.org", '.a..b@example.org', `a@${'x'.repeat(63)}.org`, 'a@1.2'],
    [
      'a@',
      '@b',
      'a@b@c',
      'a@b.',
      'a@.b',
      'a@b..c',
      'a@b-.c',
      'a@b.-c',
      'a@b-',
      'é@b',
      'a@b\n',
      'a@b_c',
      `a@${'x'.repeat(64)}`,
    ],
  ],
  isInternetEmail: [
    [
      'a@b.co',
      "o'neil.x+y@mail.example.org",
      'A@EXAMPLE.ORG',
      'a@example.xn--p1ai',
      'a@163.com',
      `${'x'.repeat(64)}@b.co`,
      `a@${'x.'.repeat(125)}co`,
    ],
    [
      'bob@gmail',
      'bob.smith@gmail',
      'a@b.c',
      'a@1.2.3.44',
      'a@b.c0m',
      '.a@b.co',
      'a.@b.co',
      'a..b@b.co',
      'a@b..co',
      'a@b.co.',
      'a@-b.co',
      'a b@b.co',
      'a@b.co\n',
      'b.co',
      `${'x'.repeat(65)}@b.co`,
      `ab@${'x.'.repeat(125)}co`,
    ],
  ],
  isGuid: [
    ['018f3c2a-9b1e-9c44-c1d2-5e6f7a8b9c0d', '00000000-0000-0000-C000-000000000046'],
    [
      '018f3c2a9b1e9c44c1d25e6f7a8b9c0d',
      '018f3c2a-9b1e-9c44-c1d2-5e6f7a8b9c0',
      '018f3c2g-9b1e-9c44-c1d2-5e6f7a8b9c0d',
      '018f3c2a-9b1e-9c44-c1d2-5e6f7a8b9c0d\n',
    ],
  ],
  isUrl: [
    [
      'mailto:a@b',
      'https://bücher.example',
      `data:,${'a'.repeat(9000)}`,
      `https://${'u'.repeat(9000)}@a.b/`,
    ],
    ['example.org', '//example.org', 'http://', 'http://a b', 'http://a:99999'],
  ],
  isHttpUrl: [
    ['http://[::1]:80', ' https://a.b '],
    ['httpx://a.b', 'java\nscript:0', 'blob:https://a.b/1'],
  ],
  isUuid: [
    [
      '00000000-0000-0000-0000-000000000000',
      'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF',
      '018f3c2a-9b1e-7c44-a1d2-5e6f7a8b9c0d',
    ],
    [
      '018f3c2a-9b1e-9c44-a1d2-5e6f7a8b9c0d',
      '018f3c2a-9b1e-7c44-c1d2-5e6f7a8b9c0d',
      '{018f3c2a-9b1e-7c44-a1d2-5e6f7a8b9c0d}',
    ],
  ],
  isIsoDate: [
    ['2000-02-29', '0000-01-01', '2023-12-31'],
    ['2023-04-31', '1900-02-29', '2023-00-10', '2023-1-01', '2023-01-01\n', '２０２３-01-01'],
  ],
  isIsoTime: [
    ['23:59:60Z', '00:59:60+01:00', '18:59:60.5-05:00', '10:00:00.000000000001z'],
    [
      '23:59:60+02:00',
      '12:00:60Z',
      '24:00:00Z',
      '10:00Z',
      '10:00:00.Z',
      '10:00:00+0100',
      '10:00:00+24:00',
    ],
  ],
  isIsoDateTime: [
    ['2016-12-31t23:59:60z'],
    ['2023-02-29T10:00:00Z', '2023-02-28 10:00:00Z', '2023-02-28T10:00:00', '2023-02-28'],
  ],
  isIpv4: [
    ['0.0.0.0', '255.255.255.255'],
    ['1.2.3', '1.2.3.4.', '1.2.3.256', '01.2.3.4', '1.2.3.4\n', '1234'],
  ],
  isIpv6: [
    ['::', '1::', '1:2:3:4:5:6:7::', '::1.2.3.4', '1:2:3:4:5:6:1.2.3.4'],
    [':::', '1::2::3', '1:2:3:4:5:6:7:8::', '1.2.3.4', '1.2.3.4::', '::1%lo'],
  ],
  isBase64: [
    ['YQ==', 'YWI=', 'a+/9'],
    ['YQ', 'Y===', '====', 'YQ==YQ==', 'a-_9', 'YWI\n'],
  ],
  isNumericString: [
    ['0', '-0.5', '1.', '1E-7'],
    ['\t', '', '1 ', '1_000', '1e', '-', 'NaN', '0b1', '٣'],
  ],
};

test.each(Object.entries(CASES))('%s', (name, [good, bad]) => {
  expect(good.filter((text) => !n[name](text))).toEqual([]);
  expect(bad.filter((text) => n[name](text))).toEqual([]);
});

const textOf = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 17, size: 'max' });
const agrees = (texts, guard, oracle) =>
  fc.assert(
    fc.property(texts, (text) => guard(text) === oracle(text)),
    { seed: 1, numRuns: scaled(3000) },
  );

test('addresses agree with node:net', () => {
  const parts = (separator, ...units) =>
    fc.array(fc.constantFrom(...units), { maxLength: 9 }).map((list) => list.join(separator));
  agrees(fc.oneof(fc.ipV4(), parts('.', '0', '00', '9', '255', '256', '')), n.isIpv4, isIPv4);
  agrees(
    fc.oneof(fc.ipV6(), parts(':', '1', 'aF', '', '0000', '00000', '1.2.3.4')),
    n.isIpv6,
    isIPv6,
  );
});

test('isEmail agrees with the grammar read label by label', () => {
  const isLabel = (label) => /^[a-z]([a-z-]*[a-z])?$/.test(label) && label.length <= 63;
  const domains = textOf('a', 'a', 'b', '.', '-', 'x'.repeat(31));
  agrees(
    domains,
    (domain) => n.isEmail(`a@${domain}`),
    (domain) => domain.split('.').every(isLabel),
  );
});

test('isIsoDate agrees with the calendar', () => {
  const dates = fc.tuple(
    fc.integer({ min: 1890, max: 2110 }),
    fc.nat(13),
    fc.integer({ min: 27, max: 32 }),
  );
  agrees(
    dates,
    (parts) => n.isIsoDate(parts.map((part) => String(part).padStart(2, '0')).join('-')),
    ([year, month, day]) => new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1,
  );
});

function hugeNearMisses() {
  const huge = (unit) => unit.repeat(1e7 / unit.length);
  const ideographs = Array.from({ length: 20_000 }, (_, index) =>
    String.fromCharCode(0x4e00 + index),
  ).join('');
  return [
    `${huge('a')}!`,
    `a@${huge('a.')}!`,
    `a@${huge('a.')}-`,
    `a@${huge('a-')}`,
    `${huge('1')}!`,
    `${huge('1.')}!`,
    `${huge('1:')}!`,
    `${huge('AAAA')}A=A=`,
    `10:00:00.${huge('1')}!`,
    `2024-01-01T10:00:00.${huge('1')}!`,
    `http://${huge('a')} b`,
    `a@${huge(`${'a'.repeat(63)}.`)}`,
    `http://${huge(ideographs)}:x`,
    `ht\ttp:\\\\u@${huge(ideographs)}:x`,
    `http://xn--${huge('9a')}:x`,
    `${huge(' ')}:`,
  ];
}

// A quadratic check would not end within the test's time limit.
test.skipIf(isQuick)('a 10 MB near miss is refused without an error', () => {
  const misses = hugeNearMisses();
  for (const name of [...Object.keys(CASES), 'isInternetUrl', 'isLocalTime'])
    expect([name, misses.findIndex(n[name])]).toEqual([name, -1]);
});

const StandardUrl = URL;

function standardProtocol(text) {
  try {
    return new StandardUrl(text).protocol;
  } catch {
    return undefined;
  }
}

// React Native's class keeps any text as it is. Its `protocol` throws in 0.79, and guesses in 0.89.
const keepsText = (protocolOf) =>
  class {
    constructor(text) {
      this.text = text;
    }
    get protocol() {
      return protocolOf(this.text);
    }
    toString() {
      return this.text;
    }
  };

describe.each([
  ["React Native's URL", keepsText((text) => /^[a-z]+:/i.exec(text)?.[0] ?? '')],
  [
    "React Native's older URL",
    keepsText(() => {
      throw new Error('not implemented');
    }),
  ],
  ['no URL', undefined],
])('with %s', (_, Url) => {
  beforeEach(() => void vi.stubGlobal('URL', Url));
  afterEach(() => void vi.unstubAllGlobals());

  test.each(['isUrl', 'isHttpUrl'])('%s gives the same answers', (name) => {
    const [good, bad] = CASES[name];
    expect([...good, 'HTTPS://example.org:8080/a b?c#d'].filter((text) => !n[name](text))).toEqual(
      [],
    );
    expect(
      [
        ...bad,
        'not a url',
        'not a url: really',
        '12:30',
        'https://',
        'http://256.1.1.1',
        'http://[::g]',
      ].filter(n[name]),
    ).toEqual([]);
  });

  test('URLs agree with the standard parser', () => {
    const pick = (...parts) => fc.constantFrom(...parts);
    const urls = fc
      .tuple(
        pick('http:', 'HTTPS:', ' ws:', 'ht\ttp:', 'file:', 'app+x:', '1a:', 'a b:', ''),
        pick('//', '//', '//', '/', '', '\\\\', '///'),
        pick('', '', '', 'u@', 'u:p@', '@', 'a@b@'),
        pick(
          'a.b',
          'a_b.c.',
          'bücher.example',
          '',
          'a b',
          'a<b',
          'a|b',
          'a%',
          'c',
          '1.2.3.4',
          '1.2.3.256',
          'a.1',
          '[::1]',
          '[1]',
          '[::1',
        ),
        pick('', '', '', ':', ':80', ':65535', ':65536', ':x'),
        pick('', '/', '/a b', '?a:b@c', '#x', '\\a', ' '),
      )
      .map((parts) => parts.join(''));
    agrees(urls, n.isUrl, (text) => standardProtocol(text) !== undefined);
    agrees(urls, n.isHttpUrl, (text) => ['http:', 'https:'].includes(standardProtocol(text)));
  });

  test('a polyfill that loads later is used', () => {
    expect(n.isUrl('http://0x7f.1')).toBe(false);
    vi.stubGlobal('URL', StandardUrl);
    expect(n.isUrl('http://0x7f.1')).toBe(true);
  });
});

test.skipIf(isQuick)(
  'a 10 MB near miss is refused without the platform too',
  ({ onTestFinished }) => {
    vi.stubGlobal('URL', undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    expect([...hugeNearMisses(), `a://${'b'.repeat(1e7)} c`].findIndex(n.isUrl)).toBe(-1);
  },
);
