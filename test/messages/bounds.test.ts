import fc from 'fast-check';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import * as messages from 'narrowly/messages';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scaled } from '../support/effort.js';

const { defineLanguage, english } = messages;
const LANGUAGES = Object.entries(messages).filter(([, one]) => one.phrases);

const said = (value, part, message = english) =>
  c.tryConvert(value, part, { message }).issues[0].message;
const ruled = (rule) => n.refine(n.isUnknown, rule);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

test.each(LANGUAGES)('a bound in %s, typed back, reads as that bound', (_, language) => {
  const parts = new Intl.NumberFormat(language.phrases.locale).formatToParts(1234567.5);
  const toNumberHere = c.toNumberIn(
    Object.fromEntries(parts.map(({ type, value }) => [type, value])),
  );
  const bounds = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
    fc.integer().map((cents) => cents / 100),
    fc.bigInt(),
  );
  const names = fc.constantFrom('atLeast', 'atMost', 'greaterThan', 'lessThan', 'multipleOf');
  fc.assert(
    fc.property(names, bounds, (name, bound) => {
      fc.pre(name !== 'multipleOf' || bound > 0);
      const [before, after] = language.phrases[name].split('{}');
      const sentence = said('x', ruled(n[name](bound)), language);
      const typed = sentence.slice(before.length, sentence.length - after.length);
      if (typeof bound === 'bigint') expect(c.convert(typed, c.toBigInt)).toBe(bound);
      else expect(c.convert(typed, toNumberHere)).toBe(bound + 0);
      if (Number.isSafeInteger(bound)) expect(c.convert(typed, c.toInteger)).toBe(bound + 0);
    }),
    { seed: 1, numRuns: scaled(400) },
  );
});

test('a bound has digits that can be typed back where the locale has others', () => {
  const arabic = defineLanguage({ ...english.phrases, locale: 'ar-EG' });
  expect(said(0, ruled(n.atLeast(1900.5)), arabic)).toBe('Enter 1900.5 or more');
});

describe('a date bound', () => {
  const [NEW_YORK, LOS_ANGELES, TOKYO] = ['America/New_York', 'America/Los_Angeles', 'Asia/Tokyo'];

  // Text with a time and no offset is in the machine's zone, and a bare day is in UTC.
  test.each([
    [NEW_YORK, 'atLeast', '2031-01-15T00:00', '2031-01-15', /January 15, 2031.* 12:00 AM EST$/],
    [NEW_YORK, 'atLeast', '2031-01-15T00:00', '2031-01-14', /January 15, 2031$/],
    [NEW_YORK, 'atLeast', '2031-01-15T00:00', '2031-01-14T23:00', /January 15, 2031$/],
    [NEW_YORK, 'atLeast', '2031-01-15', '2031-01-14', /January 15, 2031$/],
    [NEW_YORK, 'greaterThan', '2031-01-15T00:00', '2031-01-15', /after January 15, 2031$/],
    [TOKYO, 'atMost', '2031-01-15T00:00', '2031-01-15', /January 15, 2031.* 12:00 AM GMT\+9$/],
    [TOKYO, 'atMost', '2031-01-15', '2031-01-16', /January 15, 2031$/],
    [
      LOS_ANGELES,
      'atLeast',
      '2030-01-02T16:00',
      '2030-01-02T15:00',
      /January 2, 2030.* 4:00 PM PST$/,
    ],
    ['UTC', 'atMost', '2031-01-15', '2031-01-15T10:00', /January 15, 2031.* 12:00 AM UTC$/],
    ['UTC', 'atMost', '1960-01-15', '1960-01-15T10:00', /January 15, 1960.* 12:00 AM UTC$/],
    ['UTC', 'atMost', '2031-01-15', '2031-01-16T10:00', /January 15, 2031$/],
    ['Europe/Berlin', 'atLeast', '1880-01-15T00:00', '1870-01-15', /January 15, 1880$/],
  ])('in %s: %s(%s) on %s', (zone, name, bound, value, sentence) => {
    vi.stubEnv('TZ', zone);
    const converter = c.pipe(c.toDate, n[name](new Date(bound)));
    expect(said(new Date(value), converter).replace(/\s/g, ' ')).toMatch(sentence);
  });
});

/** Each test takes a locale of its own, since a locale keeps its formatters. */
const inLocale = (locale) => defineLanguage({ ...english.phrases, locale });

test('an engine without plural rules and lists still gets messages', () => {
  vi.stubGlobal('Intl', { NumberFormat: Intl.NumberFormat, DateTimeFormat: Intl.DateTimeFormat });
  const parts = [ruled(n.maxLength(1)), ruled(n.maxLength(2)), n.literal('free', 'pro')];
  expect(parts.map((part) => said('abc', part, inLocale('en-NZ')))).toEqual([
    'Enter at most 1 character',
    'Enter at most 2 characters',
    'Choose free / pro',
  ]);
});

test('formatters are made once, however many bounds and languages there are', () => {
  const made = [];
  const construct = (Class, args) => (made.push(Class.name), new Class(...args));
  const names = ['DateTimeFormat', 'ListFormat', 'NumberFormat', 'PluralRules'];
  vi.stubGlobal(
    'Intl',
    Object.fromEntries(names.map((name) => [name, new Proxy(Intl[name], { construct })])),
  );
  for (let count = 2; count < 600; count++) {
    const language = inLocale('en-IE');
    expect(said('a', ruled(n.minLength(count)), language)).toBe(
      `Enter at least ${count} characters`,
    );
    expect(said('a', n.literal('b', count), language)).toBe(`Choose b or ${count}`);
    expect(said(new Date(0), ruled(n.atLeast(new Date(`${2000 + count}`))), language)).toContain(
      2000 + count,
    );
  }
  // Counts and choices are written by a NumberFormat each.
  expect(made.sort()).toEqual([...names, 'NumberFormat'].sort());
});

test('a table without the words for a format says the general ones', () => {
  const table = Object.entries(english.phrases).filter(([name]) => name !== 'iban');
  expect(said('x', n.isIban, defineLanguage(Object.fromEntries(table)))).toBe(
    'Enter a valid value',
  );
});
