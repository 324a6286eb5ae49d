// The fast paths, held to the plain code that they replaced.
import fc from 'fast-check';
import * as n from 'narrowly';
import * as convert from 'narrowly/convert';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as plain from '../released/plain-formats.mjs';
import { scaled } from '../support/effort.js';

/** One choice from each list, joined. A list's first choice is the likeliest. */
const joined = (...lists) =>
  fc
    .tuple(
      ...lists.map((list) =>
        Array.isArray(list) ? fc.oneof(fc.constant(list[0]), fc.constantFrom(...list)) : list,
      ),
    )
    .map((parts) => parts.join(''));
const twoDigits = (max) => fc.nat(max).map((number) => `${number}`.padStart(2, '0'));
const runOf = (...lengths) => lengths.map((length) => 'x'.repeat(length));

const STRAYS = [...'01269afgxzAFGTZ.:-+@/\\_=%[]#?, \t\n\0\x7f\xa0éſK−٣\ud800', '', '', '::', '--'];
const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(...STRAYS));

/** The texts, with up to two characters put in, changed or taken out. */
const withNearMisses = (texts) =>
  fc.tuple(texts, fc.array(edit, { maxLength: 2 })).map(([text, edits]) =>
    edits.reduce((result, [place, removed, stray]) => {
      const at = place % (result.length + 1);
      return result.slice(0, at) + stray + result.slice(at + removed);
    }, text),
  );

const samplesOf = (texts) => fc.sample(withNearMisses(texts), { seed: 1, numRuns: scaled(6000) });

const emails = joined(
  ['a', 'o.p', "o'n+x", '.a', 'a..b', 'a.', ...runOf(55, 63, 64, 65)],
  ['@'],
  ['b', '1', 'a-b', 'a--b', 'b.c', 'B_', ...runOf(60, 62, 63, 64), `${'x.'.repeat(122)}x`],
  ['.org', '', '.c', '.c0', '.XN--p1ai', '.xn--', '.xn---', ...runOf(63, 64).map((x) => `.${x}`)],
);
const urls = joined(
  ['https://', 'http://', 'HTTP://', ' http:', 'ht\ttps:/', 'ftp://', 'file://', 'a+b:', ''],
  ['', 'u:p@', 'www.', 'xn--', 'xn--bcher-kva.', 'a-', '1.'],
  ['example', 'a1', 'a-b', 'a--b', 'é', '0x1', '1.2.3', '[::1]', ...runOf(64, 4080, 4097)],
  ['.org', '', '.', '.1', '.0x', '.a-1', '.1e', '.xn--a'],
  ['', ':', ':80', ':9999', ':65535', ':65536'],
  ['/', '', '/a b?c#d', '?é', '#%', '\\@a', `/${'x'.repeat(4100)}`],
);
const uuids = fc.oneof(
  fc.uuid(),
  joined(fc.uuid()).map((text) => text.toUpperCase()),
  fc.constantFrom(
    ...[...'0fF1'].map((x) => 'x8-x4-x4-x4-x12'.replace(/x(\d+)/g, (_, k) => x.repeat(k))),
  ),
);
const days = joined(
  ['2024', '2023', '2000', '1900', '0000', '0099', '9999'],
  ['-'],
  twoDigits(13),
  ['-'],
  fc.oneof(twoDigits(32), fc.constantFrom('28', '29', '30', '31')),
);
const times = joined(
  ['23', '00', '09', '18', '24'],
  [':59', ':00', ':29', ':60'],
  [':00', ':59', ':60', ':60', ':61', ''],
  ['', '.5', '.12', '.123', '.987654', '.123456789', '.1234567891', '.'],
  ['Z', 'z', '+01:00', '-05:00', '+00:30', '-23:59', '-00:00', '+24:00', '+0100', ''],
);
const stamps = joined(days, ['T', 't', ' '], times);
const groups = fc
  .array(fc.constantFrom('0', '1', 'aF', 'fFff', '0db8', '', '12345', '1.2.3.4'), { maxLength: 9 })
  .map((list) => list.join(':'));
const decimals = joined(
  ['', '-', '+', '−', ' '],
  fc.oneof(fc.nat(9), fc.nat(), fc.maxSafeNat(), fc.constantFrom('', '00', '9007199254740993')),
  fc.oneof(fc.constantFrom('', '', '.', '.0', ',5'), joined(['.', '.000'], fc.nat(99999))),
  ['', '', 'e3', 'E-2', 'e999', 'px', ' '],
);

const TEXTS = {
  isBase64: joined(['', 'AAAA'.repeat(1024)], fc.base64String({ maxLength: 12 })),
  isEmail: emails,
  isGuid: uuids,
  isHttpUrl: urls,
  isInternetEmail: emails,
  isIpv4: fc.ipV4(),
  isIpv6: fc.oneof(fc.ipV6(), groups),
  isIsoDate: days,
  isIsoDateTime: stamps,
  isIsoTime: times,
  isJsonString: joined(['', ' ', '\n\t', '\xa0', '\ufeff'], fc.json({ maxDepth: 1 })),
  isNonBlankString: joined(['', ' ', '\ufeff', '\u2028', '\u180e', '\u200b', '\x85']),
  isNumericString: decimals,
  isUrl: urls,
  isUuid: uuids,
};

/** Also fails if the samples are nearly all good or nearly all bad. */
function expectSameAnswers(name) {
  const samples = samplesOf(TEXTS[name]);
  expect(samples.filter((text) => n[name](text) !== plain[name](text))).toEqual([]);
  const share = samples.filter(n[name]).length / samples.length;
  expect(Math.min(share, 1 - share)).toBeGreaterThan(0.05);
}

test.each(Object.keys(TEXTS))('%s keeps its answers', expectSameAnswers);

describe.each([
  ['no URL', undefined],
  [
    'a URL that has no canParse',
    class extends URL {
      static canParse = undefined;
    },
  ],
])('with %s', (_, Url) => {
  afterEach(() => void vi.unstubAllGlobals());

  test.each(['isUrl', 'isHttpUrl'])('%s keeps its answers', (name) => {
    vi.stubGlobal('URL', Url);
    expectSameAnswers(name);
  });
});

test('isInternetUrl gives the answers that it gives off its fast path, which needs lower case', () => {
  const samples = samplesOf(urls);
  const passing = samples.filter(n.isInternetUrl);
  expect(passing).toEqual(samples.filter((text) => n.isInternetUrl(text.replace(/^h/, 'H'))));
  expect(passing.length).toBeGreaterThan(samples.length / 50);
});

test.each([
  ['toInteger', ({ toInteger }) => toInteger, decimals],
  ['toNumber', ({ toNumber }) => toNumber, decimals],
  ['toDate', ({ toDate }) => toDate, fc.oneof(stamps, days, fc.string())],
  ['toDateIn', ({ toDateIn }) => toDateIn({ timeZone: '-03:30' }), fc.oneof(stamps, days)],
])('%s keeps its results and its issues', (_, converterIn, texts) => {
  const samples = [...samplesOf(texts), 0, -0, 1.5, 1e21, NaN, Infinity, 5n, null, true];
  const [actual, expected] = [convert, plain].map((library) => {
    const converter = converterIn(library);
    return samples.map((value) => [value, library.tryConvert(value, converter)]);
  });
  expect(actual).toEqual(expected);
  expect(actual.filter(([, { ok }]) => ok).length).toBeGreaterThan(samples.length / 10);
});

test.each(['atLeast', 'atMost', 'greaterThan', 'lessThan'])('%s keeps its answers', (name) => {
  const bounds = [0, -1.5, Infinity, 1n, 2n ** 64n, new Date(0), new Date(1)];
  const values = [...bounds, 1, -Infinity, NaN, new Date(NaN), '1', null, true, Object(1), []];
  const [actual, expected] = [n, plain].map((library) =>
    bounds.map(library[name]).map((rule) => [rule['~node'], values.map(rule)]),
  );
  expect(actual).toEqual(expected);
});
