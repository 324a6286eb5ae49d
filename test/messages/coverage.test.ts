import { readdirSync, readFileSync } from 'node:fs';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import * as messages from 'narrowly/messages';
import { describe, expect, test } from 'vitest';
import { ACCEPTS } from '../support/accepts.js';
import { forCases } from '../support/arbitraries.js';
import { nested } from '../support/helpers.js';

const { defineLanguage } = messages;
const LANGUAGES = Object.fromEntries(Object.entries(messages).filter(([, one]) => one.phrases));
const { english } = LANGUAGES;

/** A language whose every sentence is the name of its phrase. */
const naming = defineLanguage({
  ...Object.fromEntries(Object.keys(english.phrases).map((name) => [name, name])),
  locale: 'en',
});

const said = (value, part, message) => c.tryConvert(value, part, { message }).issues[0].message;

/** For each phrase, the predicates that ask for it, and a value that they refuse. */
const PREDICATES = [
  ['text', 7, 'isString'],
  ['list', 7, 'isArray isArrayLike'],
  ['file', 7, 'isBlob isFile isBuffer'],
  ['yesOrNo', 7, 'isBoolean isBooleanString'],
  ['checked', false, 'isTrue'],
  ['unchecked', true, 'isFalse'],
  ['number', 'x', 'isNumber isValidNumber isFinite isNumericString'],
  ['wholeNumber', 1.5, 'isInteger isSafeInteger isBigInt'],
  ['positiveWholeNumber', 0, 'isPositiveInteger isPositiveBigInt'],
  ['fraction', 1, 'isFloat'],
  ['positive', 0, 'isPositiveNumber'],
  ['negative', 0, 'isNegativeNumber isNegativeBigInt'],
  ['nonNegative', -1, 'isNonNegativeNumber'],
  ['nonZero', 0, 'isNonZeroNumber'],
  ['email', 'x', 'isEmail isInternetEmail'],
  ['url', 'x', 'isUrl isHttpUrl isInternetUrl'],
  ['uuid', 'x', 'isUuid isGuid'],
  ['ipv4', 'x', 'isIpv4'],
  ['ipv6', 'x', 'isIpv6'],
  ['base64', '?', 'isBase64'],
  ['base64Url', '?', 'isBase64Url'],
  ['cidr', '?', 'isCidr'],
  ['duration', '?', 'isIsoDuration'],
  ['hostname', '?', 'isHostname'],
  ['iban', '?', 'isIban'],
  ['macAddress', '?', 'isMacAddress'],
  ['phone', '?', 'isE164'],
  ['ulid', '?', 'isUlid'],
  ['json', 'x', 'isJsonString'],
  ['date', 'x', 'isDate isValidDate isIsoDate'],
  ['time', 'x', 'isIsoTime isLocalTime'],
  ['dateTime', 'x', 'isIsoDateTime'],
  ['empty', 'x', 'isEmpty isBlank isFalsy isEmptyString isEmptyArray isEmptyObject'],
  ['empty', 'x', 'isNull isUndefined isNullish'],
  ['required', ' ', 'isNonBlankString'],
  ['required', '', 'isNonEmptyString'],
  ['required', 0, 'isTruthy isNonEmptyArray isNonEmptyObject isNonEmptyMap isNonEmptySet'],
  ['required', null, 'isNotNull isNotNullish'],
  ['required', undefined, 'isDefined'],
  ['unknownField', 'x', 'isNever'],
].flatMap(([phrase, value, names]) => names.split(' ').map((name) => [name, phrase, value]));

const day = new Date('2030-01-02');
const blob = new Blob(['abc']);

/** A rule's name and argument, a value that it refuses, and the phrase. */
const RULES = [
  ['minLength', 3, 'a', 'minCharacters'],
  ['minLength', 3, [], 'minItems'],
  ['minLength', 3, new Uint8Array(1), 'minBytes'],
  ['maxLength', 1, 'ab', 'maxCharacters'],
  ['maxLength', 1, [1, 2], 'maxItems'],
  ['exactLength', 2, 'a', 'exactCharacters'],
  ['exactLength', 2, [], 'exactItems'],
  ['exactLength', 2, new Uint8Array(1), 'exactBytes'],
  ['exactLength', 2, new Float64Array(1), 'exactItems'],
  ['minSize', 9, blob, 'minBytes'],
  ['minSize', 9, new Set(), 'minItems'],
  ['maxSize', 1, blob, 'maxBytes'],
  ['maxSize', 0, new Map([[1, 1]]), 'maxItems'],
  ['maxSize', 0, { a: 1 }, 'maxItems'],
  ['atLeast', 1, 0, 'atLeast'],
  ['atMost', 1n, 2n, 'atMost'],
  ['greaterThan', 1, 1, 'greaterThan'],
  ['lessThan', 1, 1, 'lessThan'],
  ['atLeast', day, new Date(0), 'notBefore'],
  ['atMost', new Date(0), day, 'notAfter'],
  ['greaterThan', day, day, 'after'],
  ['lessThan', day, day, 'before'],
  ['multipleOf', 2, 1, 'multipleOf'],
  ['startsWith', 'a', 'x', 'startsWith'],
  ['endsWith', 'a', 'x', 'endsWith'],
  ['includes', 'a', 'x', 'includes'],
  ['matches', /a/, 'x', 'matches'],
  ['uniqueItems', undefined, [1, 1], 'uniqueItems'],
  ['deepUniqueItems', undefined, [{}, {}], 'uniqueItems'],
  ['uniqueBy', 'id', [{ id: 1 }, { id: 1 }], 'uniqueBy'],
];

const ruled = (name, operand) =>
  n.refine(n.isUnknown, operand === undefined ? n[name] : n[name](operand));

const inParis = c.toDateIn({ timeZone: 'Europe/Paris' });
const toTree = c.toLazy(() => c.toArrayOf(toTree), { maxDepth: 2 });

/** A converter's name, the converter, a value that it refuses, and the phrase. */
const CONVERTERS = [
  ['toNumber', c.toNumber, 'x', 'number'],
  ['toNumber', c.toNumber, '1,5', 'noComma'],
  ['toNumber', c.toNumber, '1e999', 'fewerDigits'],
  ['toNumberIn', c.toNumberIn('de'), '1,234.5', 'numberLike'],
  ['toInteger', c.toInteger, '1.5', 'wholeNumber'],
  ['toInteger', c.toInteger, '1,5', 'noComma'],
  ['toInteger', c.toInteger, '9'.repeat(20), 'fewerDigits'],
  ['toBigInt', c.toBigInt, 'x', 'wholeNumber'],
  ['toBigInt', c.toBigInt, '1e20000', 'fewerDigits'],
  ['toBoolean', c.toBoolean, 'x', 'yesOrNo'],
  ['toText', c.toText, {}, 'text'],
  ['toDate', c.toDate, 'x', 'date'],
  ['toDate', c.toDate, '2023-02-29', 'date'],
  ['toDate', c.toDate, '01/02/2030', 'yearFirst'],
  ['toDate', c.toDateIn({ order: 'dmy' }), '31/12/30', 'fullYear'],
  ['toDate', c.toDate, '2030-01-02 25:00', 'dateTime'],
  ['toDateIn', inParis, '2024-03-31 02:30', 'clockChange'],
  ['trimmed', c.trimmed, 7, 'text'],
  ['lowerCased', c.lowerCased, 7, 'text'],
  ['upperCased', c.upperCased, 7, 'text'],
  ['splitBy', c.splitBy(',', c.toNumber), 7, 'text'],
  ['fromJson', c.fromJson(n.isUnknown), '{', 'json'],
  ['fromForm', c.fromForm(c.toObjectOf({ a: c.toNumber })), new URLSearchParams('a='), 'required'],
  ['fromEnv', c.fromEnv(c.toObjectOf({ A: c.toNumber })), {}, 'required'],
  ['toArrayOf', c.toArrayOf(c.toNumber), 7, 'list'],
  ['toTupleOf', c.toTupleOf([]), [7], 'unknownField'],
  ['toObjectOf', c.toObjectOf({}), 7, 'invalid'],
  ['toRecordOf', c.toRecordOf(n.isEmail, c.toNumber), { x: 1 }, 'invalidName'],
  ['toInstanceOf', c.toInstanceOf(Object, { a: c.toNumber }), { a: 'x' }, 'number'],
  ['toLazy', toTree, [[[[]]]], 'tooDeep'],
  ['toUnion', c.toUnion(c.toNumber, n.isNull), 'x', 'number'],
  ['toOptional', c.toOptional(c.toNumber), 'x', 'number'],
  ['toNullable', c.toNullable(c.toNumber), 'x', 'number'],
  ['toNullish', c.toNullish(c.toNumber), 'x', 'number'],
  ['withDefault', c.withDefault(c.toNumber, 1), 'x', 'number'],
  ['withDefaultInput', c.withDefaultInput(c.toNumber, '1'), 'x', 'number'],
  ['pipe', c.pipe(c.trimmed, n.isEmail), ' ', 'required'],
  ['transform', c.transform(c.toNumber, String), 'x', 'number'],
  ['stripped', c.stripped(n.objectOf({ a: n.isEmail })), { a: 'x' }, 'email'],
];

const isDeep = n.lazy(() => n.arrayOf(isDeep));
const isPet = n.isUnion(...['cat', 'dog'].map((kind) => n.objectOf({ kind: n.literal(kind) })));

const CODES = [
  ['wrong_type', n.isNumber, 'x', 'number'],
  ['wrong_value', n.literal('a', 'b'), 'x', 'choose'],
  ['wrong_value', n.literal(...'abcdefg'), 'x', 'chooseAny'],
  ['wrong_tag', isPet, { kind: 'x' }, 'choose'],
  ['wrong_key', n.recordOf(n.isUuid, n.isNumber), { x: 1 }, 'invalidName'],
  ['missing_key', n.objectOf({ a: n.isEmail }), {}, 'required'],
  ['unknown_key', n.strictObjectOf({}), { a: 1 }, 'unknownField'],
  ['failed_rule', n.refine(n.isNumber, (number) => number > 1), 0, 'invalid'],
  ['too_deep', isDeep, nested(1001, [], (inner) => [inner]), 'tooDeep'],
  ['not_convertible', c.toBoolean, 'x', 'yesOrNo'],
];

describe('the phrase', () => {
  test('for each predicate that a person can satisfy', () => {
    const found = PREDICATES.map(([name, , value]) => [name, said(value, n[name], naming), value]);
    expect(found).toEqual(PREDICATES);
  });

  test('for every other predicate, such as isElement, is the general one', () => {
    const listed = new Set([...PREDICATES.map(([name]) => name), 'isUnknown']);
    const others = ACCEPTS.map(([name]) => name).filter((name) => !listed.has(name));
    expect(others).toContain('isElement');
    const refusedBy = (name) => [1n, () => {}].find((value) => !n[name](value));
    expect(others.filter((name) => said(refusedBy(name), n[name], naming) !== 'invalid')).toEqual(
      [],
    );
  });

  test.each(RULES)('for %s(%s) on %o is %s', (name, operand, value, phrase) => {
    expect(said(value, ruled(name, operand), naming)).toBe(phrase);
  });

  test.each(CONVERTERS)('for %s, row %#', (_, converter, value, phrase) => {
    expect(said(value, converter, naming)).toBe(phrase);
  });

  test.each(CODES)('for %s', (code, part, value, phrase) => {
    expect(c.tryConvert(value, part, { message: naming }).issues).toMatchObject([
      { code, message: phrase },
    ]);
  });
});

test('the rows above leave out no rule, converter or phrase', () => {
  const names = (rows) => [...new Set(rows.map(([name]) => name))].sort();
  const rules = readdirSync('src/rules')
    .filter((file) => !['internal', 'rule.ts'].includes(file))
    .map((file) => file.slice(0, -3).replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
  expect(names(RULES)).toEqual(rules.sort());
  // `withFallback` refuses nothing, and `checkAsync` needs a reader that waits.
  const isReader = (name) =>
    /^(convert|tryConvert|encode|toStandard|withFallback|checkAsync)/.test(name);
  expect(names(CONVERTERS)).toEqual(
    Object.keys(c)
      .filter((name) => !isReader(name))
      .sort(),
  );
  const codes = readFileSync('src/core/issue.ts', 'utf8').matchAll(/^ {2}\| '(\w+)'/gm);
  expect(names(CODES)).toEqual([...codes].map(([, code]) => code).sort());
  const used = [
    ...PREDICATES.map((row) => row[1]),
    ...[...RULES, ...CONVERTERS, ...CODES].map((row) => row[3]),
  ];
  expect(new Set([...used, 'locale'])).toEqual(new Set(Object.keys(english.phrases)));
});

test('there are seven languages', () => {
  expect(Object.keys(LANGUAGES).sort().join(' ')).toBe(
    'chinese english french german japanese portuguese spanish',
  );
});

describe.each(Object.entries(LANGUAGES))('%s', (name, language) => {
  const formsOf = (phrase) => (typeof phrase === 'string' ? [phrase] : Object.values(phrase));
  const slotsIn = (phrase) => new Set(formsOf(phrase).map((form) => form.split('{}').length - 1));

  test('has every phrase, in words of its own, with the slots that English has', () => {
    expect(Object.keys(language.phrases)).toEqual(Object.keys(english.phrases));
    for (const [key, phrase] of Object.entries(language.phrases)) {
      expect(slotsIn(phrase), key).toEqual(slotsIn(english.phrases[key]));
      if (name !== 'english') expect(phrase, key).not.toEqual(english.phrases[key]);
    }
    const sentences = Object.values(language.phrases).flatMap(formsOf);
    expect(new Set(sentences).size).toBe(sentences.length);
  });

  test('fills in its phrase for every row', () => {
    const rows = [
      ...PREDICATES.map(([name, phrase, value]) => [n[name], value, phrase]),
      ...RULES.map(([name, operand, value, phrase]) => [ruled(name, operand), value, phrase]),
      ...[...CONVERTERS, ...CODES].map((row) => row.slice(1)),
    ];
    for (const [part, value, phrase] of rows) {
      const sentence = said(value, part, language);
      const fits = (form) => form.split('{}').every((piece) => sentence.includes(piece));
      expect(formsOf(language.phrases[phrase]).some(fits), sentence).toBe(true);
      expect(sentence).not.toMatch(/\{\}|undefined|NaN|\[object/);
    }
  });
});

test('a language changes only the message, and leaves no default one, for random guards', () => {
  forCases(
    (guard, values) => {
      for (const value of values) {
        const worded = n.explain(value, guard, { message: naming });
        const plain = n.explain(value, guard);
        expect(worded).toEqual(plain.map((issue) => ({ ...issue, message: expect.any(String) })));
        worded.forEach(({ message }, index) => {
          if (plain[index].message === 'Note') expect(message).toBe('Note');
          else expect(english.phrases).toHaveProperty(message);
        });
      }
    },
    { runs: 200 },
  );
});
