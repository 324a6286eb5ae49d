// Formats held to another program's answers, on good text and on near misses.
import { isIPv4, isIPv6 } from 'node:net';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import * as ibantools from 'ibantools';
import * as n from 'narrowly';
import { Temporal } from 'temporal-polyfill';
import * as ulid from 'ulid';
import validator from 'validator';
import { describe, expect, test } from 'vitest';
import { scaled } from '../support/effort.js';

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const maybe = (part) => fc.oneof(fc.constant(''), part);
const textOf = (characters, minLength, maxLength = minLength) =>
  fc.string({ unit: oneOf(...characters), minLength, maxLength, size: 'max' });

const DIGITS = '0123456789';
const edit = fc.tuple(fc.nat(), fc.nat(1), oneOf(...'0189AFILPTUZafz.,:-+/_= \né\u212a٣', '', ''));

/** Half of the texts have a character or two put in, changed or taken out. */
const withNearMisses = (texts) =>
  fc.oneof(
    texts,
    fc.tuple(texts, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([text, edits]) =>
      edits.reduce((result, [place, removed, stray]) => {
        const at = place % (result.length + 1);
        return result.slice(0, at) + stray + result.slice(at + removed);
      }, text),
    ),
  );

function succeeds(run) {
  try {
    run();
    return true;
  } catch {
    return false;
  }
}

const ajv = addFormats(new Ajv({ strict: false }));
const isAjvHostname = ajv.compile({ type: 'string', format: 'hostname' });

const amount = fc.oneof(
  { arbitrary: fc.nat(400), weight: 12 },
  oneOf('007', 2 ** 32 - 1, 2 ** 32, 104249991374, 104249991375, 2 ** 53 - 1, 2 ** 53),
);
const fraction = oneOf('', '', '', '', '.5', ',25', '.123456789', '.1234567891');
const label = fc.oneof(
  textOf('abXY019-', 1, 6),
  oneOf('example', 'xn--p1ai', ...[61, 63, 64].map((k) => 'a'.repeat(k))),
);
const pairs = fc.array(textOf('019afAF', 2), { minLength: 6, maxLength: 6 });

const ibans = oneOf(
  ...Object.entries(ibantools.countrySpecs).filter(([, spec]) => spec.IBANRegistry && spec.chars),
).chain(([country, { chars }]) =>
  textOf(`${DIGITS}${DIGITS}AKZ`, chars - 4).map((account) => {
    const digits = `${account}${country}00`.replace(/[A-Z]/g, (letter) => parseInt(letter, 36));
    return country + String(98n - (BigInt(digits) % 97n)).padStart(2, '0') + account;
  }),
);

/** For each predicate: texts, and the judge, with the places where we mean to differ from it. */
const FORMATS = {
  isIsoDuration: [
    joined(
      oneOf('P', 'P', '-P', '+P'),
      ...[...'YMWD'].map((unit) => maybe(joined(amount, oneOf(unit)))),
      maybe(
        joined(
          oneOf('T'),
          ...[...'HMS'].map((unit) => maybe(joined(amount, fraction, oneOf(unit)))),
        ),
      ),
    ),
    // The polyfill takes a `T` with nothing after it, which Temporal's grammar does not.
    (text) => !/[a-z]|T$/.test(text) && succeeds(() => Temporal.Duration.from(text)),
  ],
  isHostname: [
    fc.array(label, { minLength: 1, maxLength: 6 }).map((labels) => labels.join('.')),
    (text) => isAjvHostname(text) && !/\.$|(^|\.)\d+$/.test(text),
  ],
  isBase64Url: [
    fc.tuple(fc.uint8Array(), fc.boolean()).map(([bytes, isPadded]) => {
      const text = Buffer.from(bytes).toString('base64url');
      return isPadded ? text.padEnd(Math.ceil(text.length / 4) * 4, '=') : text;
    }),
    (text) =>
      !/[\s+/]/.test(text) && succeeds(() => atob(text.replaceAll('-', '+').replaceAll('_', '/'))),
  ],
  isCidr: [
    joined(fc.oneof(fc.ipV4(), fc.ipV6()), oneOf('/'), fc.oneof(fc.nat(33), fc.nat(130))),
    (text) => {
      const [, address, bits] = /^(.*)\/(0|[1-9]\d*)$/.exec(text) ?? [];
      return !!bits && (isIPv4(address) ? bits <= 32 : isIPv6(address) && bits <= 128);
    },
  ],
  isMacAddress: [
    fc.tuple(pairs, oneOf(':', '-')).map(([all, mark]) => all.join(mark)),
    (text) => validator.isMACAddress(text, { eui: '48' }) && !/[ .]/.test(text),
  ],
  isE164: [
    joined(oneOf('+'), textOf(DIGITS, 0, 17)),
    (text) =>
      text[0] === '+' && validator.isInt(text, { allow_leading_zeroes: false, min: 10, lt: 1e15 }),
  ],
  isUlid: [
    fc.oneof(
      fc.ulid(),
      fc.ulid().map((text) => text.toLowerCase()),
    ),
    (text) => ulid.isValid(text) && succeeds(() => ulid.decodeTime(text)),
  ],
  isIban: [
    ibans,
    (text) => {
      // We know no country's own format, so the judge is told that each takes any account.
      ibantools.countrySpecs[text.slice(0, 2)] = {
        chars: text.length,
        bban_regexp: '^[A-Z0-9]{11,30}$',
      };
      return /^[A-Z]{2}/.test(text) && ibantools.isValidIBAN(text);
    },
  ],
};

describe.each(Object.entries(FORMATS))('%s', (name, [good, judge]) => {
  const guard = n[name];
  const texts = fc.sample(withNearMisses(good), { seed: 1, numRuns: scaled(4000) });
  const passed = texts.filter(guard);

  test('answers as its judge does', () => {
    expect(texts.filter((text) => guard(text) !== judge(text))).toEqual([]);
    expect(passed.length / texts.length).toBeGreaterThan(0.1);
    expect(passed.length / texts.length).toBeLessThan(0.9);
  });

  test('has a schema that takes all that it does, a sample and a type', () => {
    const isValid = ajv.compile(n.toJsonSchema(guard));
    expect(passed.filter((text) => !isValid(text))).toEqual([]);
    expect(isValid('not this!')).toBe(false);
    expect(judge(n.sample(guard))).toBe(true);
    expect(n.typeText(guard)).toBe('string');
  });

  test('refuses megabytes of nearly good text', () => {
    for (const start of ['', 'P', 'PT', '+'])
      for (const unit of ['1', 'a.', 'a-', '/1', '='])
        expect(guard(`${start}${unit.repeat(2e6)}!`)).toBe(false);
  });
});

test.each([
  [
    'isIsoDuration',
    'P1Y2D PT0.5S -PT1H P1W2D P0D PT9007199254740991.9S P00000000001Y',
    'P PT P1DT p1d P1.5D PT1.5H1M P-1D P4294967296W P104249991374DT7.7H',
  ],
  [
    'isHostname',
    `localhost 3com.com 1.2.3.a ${'a.'.repeat(126)}a`,
    `a. 1 1.2.3.999 a_b *.a ${'a.'.repeat(126)}aa`,
  ],
  ['isBase64Url', `AA AA== AAA AAA= ${'A'.repeat(8e6)}`, 'A A=== AA= AAAA= ==== AA==AA'],
  [
    'isCidr',
    '0.0.0.0/0 ::/0 ::ffff:192.0.2.1/128',
    '10.0.0.0/08 10.0.0/8 fe80::1%eth0/64 ::/129 ::/1/1',
  ],
  ['isMacAddress', '00-00-5E-00-53-af', '00:00-5e:00:53:01 00005e005301'],
  ['isUlid', `7${'Z'.repeat(25)}`, `8${'0'.repeat(25)}`],
  [
    'isIban',
    'NO9386011117947 GB02WEST12345698765417',
    'gb82west12345698765432 GB99WEST12345698765417',
  ],
  [
    'isInternetUrl',
    'https://a.рф https://a.भारत https://a.みんな https://a.ελ https://×.org',
    'https://a.×÷ https://a.b× https://a.।॥ https://a.㊙㊗ https://a.中・国',
  ],
])('the edges of %s', (name, good, bad) => {
  expect(good.split(' ').filter((text) => !n[name](text))).toEqual([]);
  expect(bad.split(' ').filter(n[name])).toEqual([]);
});
