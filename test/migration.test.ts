// What docs/migration.md says of other libraries, checked against them.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import is from '@sindresorhus/is';
import * as es from 'es-toolkit';
import _ from 'lodash';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { local } from './support/helpers.js';

const zod = (schema) => (value) => schema.safeParse(value).success;
const valibot =
  (...steps) =>
  (value) =>
    v.is(v.pipe(...steps), value);
const text = (action) => valibot(v.string(), action);
const isLength = n.refine(n.isSafeInteger, n.atLeast(0));
const anyRecord = n.recordOf(n.isString, n.isUnknown);
const asyncGenerator = async function* () {};

const disagreements = (theirs, ours) =>
  local.filter(([, , value]) => theirs(value) !== ours(value)).map(([, source]) => source);

test.each([
  ['z.number', zod(z.number()), n.isFinite],
  ['z.int', zod(z.int()), n.isSafeInteger],
  ['z.date', zod(z.date()), n.isValidDate],
  ['z.email', zod(z.email()), n.isInternetEmail],
  ['z.uuid', zod(z.uuid()), n.isUuid],
  ['z.guid', zod(z.guid()), n.isGuid],
  ['z.url', zod(z.url()), n.isUrl],
  ['z.iso.date', zod(z.iso.date()), n.isIsoDate],
  ['z.iso.datetime', zod(z.iso.datetime({ offset: true })), n.isIsoDateTime],
  ['z.file', zod(z.file().max(0)), n.refine(n.isFile, n.maxSize(0))],
  ['v.date', valibot(v.date()), n.isValidDate],
  ['v.blob', valibot(v.blob()), n.isBlob],
  ['v.integer', valibot(v.number(), v.integer()), n.isInteger],
  ['v.email', text(v.email()), n.isInternetEmail],
  ['v.rfcEmail', text(v.rfcEmail()), n.isEmail],
  ['v.uuid', text(v.uuid()), n.isUuid],
  ['v.url', text(v.url()), n.isUrl],
  ['v.isoTimestamp', text(v.isoTimestamp()), n.isIsoDateTime],
  ['_.isNil', _.isNil, n.isNullish],
  ['_.isArguments', _.isArguments, n.isArgumentsObject],
  ['_.isObjectLike', _.isObjectLike, n.isObject],
  ['_.isObject', _.isObject, n.isUnion(n.isObject, n.isFunction)],
  ['_.isArrayLikeObject', _.isArrayLikeObject, n.isIntersection(n.isObject, n.isArrayLike)],
  ['_.isLength', _.isLength, isLength],
  ['_.compact', (value) => _.compact([value]).length > 0, n.isTruthy],
  ['es.isNotNil', es.isNotNil, n.isNotNullish],
  ['es.isJSON', es.isJSON, n.isJsonString],
  ['es.isJSONObject', es.isJSONObject, n.isIntersection(n.isPlainObject, n.isJsonValue)],
  ['es.isLength', es.isLength, isLength],
  ['is.truthy', is.truthy, n.isTruthy],
])('%s and its counterpart agree on every sample', (_, theirs, ours) => {
  expect(disagreements(theirs, ours)).toEqual([]);
});

describe('where the answers differ', () => {
  test.each([
    ['z.email', zod(z.email()), n.isEmail, 'bob@gmail'],
    ['z.email', zod(z.email()), n.isInternetEmail, 'a=b@example.org'],
    ['z.number', zod(z.number()), n.isNumber, Infinity],
    ['z.httpUrl', zod(z.httpUrl()), n.isHttpUrl, 'http://localhost'],
    ['z.iso.datetime', zod(z.iso.datetime()), n.isIsoDateTime, '2024-01-01T10:00:00+01:00'],
    [
      'z.record',
      zod(z.record(z.enum(['a', 'b']), z.number())),
      n.recordOf(n.literal('a', 'b'), n.isNumber),
      { a: 1 },
    ],
    ['z.record', zod(z.record(z.string(), z.unknown())), anyRecord, new (class {})()],
    ['v.number', valibot(v.number()), n.isNumber, NaN],
    ['v.email', text(v.email()), n.isInternetEmail, "o'neil@example.org"],
    [
      'v.multipleOf',
      valibot(v.number(), v.multipleOf(0.1)),
      n.refine(n.isNumber, n.multipleOf(0.1)),
      0.3,
    ],
    ['_.isFunction', _.isFunction, n.isFunction, asyncGenerator],
    ['es.isEmptyObject', es.isEmptyObject, n.isEmptyObject, new (class {})()],
    ...Object.entries({
      isDate: 'new Date()',
      isMap: 'new Map()',
      isSet: 'new Set()',
      isRegExp: '/a/',
      isError: 'new Error()',
      isPromise: 'Promise.resolve()',
    }).map(([name, source]) => [`es.${name}`, es[name], n[name], runInNewContext(source)]),
  ])('%s refuses what passes here', (_, theirs, ours, value) => {
    expect([theirs(value), ours(value)]).toEqual([false, true]);
  });

  test.each([
    ['z.iso.time', zod(z.iso.time()), n.isIsoTime, '10:00:00'],
    ['z.max', zod(z.string().max(1)), n.refine(n.isString, n.maxLength(1)), '😀'],
    ['v.isoDate', text(v.isoDate()), n.isIsoDate, '2024-02-30'],
    ['v.isoDateTime', text(v.isoDateTime()), n.isIsoDateTime, '2024-01-01T10:00'],
    ['v.isoTime', text(v.isoTime()), n.isIsoTime, '10:00'],
    ['v.ipv6', text(v.ipv6()), n.isIpv6, 'fe80::1%eth0'],
    ['v.object', valibot(v.object({})), n.objectOf({}), []],
    ['v.record', valibot(v.record(v.string(), v.unknown())), anyRecord, new Map()],
    ['v.tuple', valibot(v.tuple([v.number()])), n.tupleOf([n.isNumber]), [1, 2]],
    ['_.isString', _.isString, n.isString, Object('a')],
    ['_.isNumber', _.isNumber, n.isNumber, Object(1)],
    ['_.isBoolean', _.isBoolean, n.isBoolean, Object(true)],
    ['_.isSymbol', _.isSymbol, n.isSymbol, Object(Symbol())],
    ['_.isObject', _.isObject, n.isObject, () => 1],
    ['_.isArrayLike', _.isArrayLike, n.isArrayLike, asyncGenerator],
    ['_.isPlainObject', _.isPlainObject, n.isPlainObject, { [Symbol.toStringTag]: 'Own' }],
    ['_.isEmpty', _.isEmpty, n.isUnion(n.isEmptyString, n.isEmptyArray, n.isEmptyObject), 7],
    ['_.isEqual', (list) => _.isEqual(list, [1]), (list) => n.isEqual(list, [1]), [1]],
    ['es.isEqual', (list) => es.isEqual(list, [1]), (list) => n.isEqual(list, [1]), [1]],
    ['es.isJSONValue', es.isJSONValue, n.isJsonValue, new Array(2)],
    ['is.nonEmptyObject', is.nonEmptyObject, n.isNonEmptyObject, [1]],
  ])('%s passes what fails here', (_, theirs, ours, value) => {
    expect([theirs(value), ours(value)]).toEqual([true, false]);
  });

  test('their parse drops unknown keys, as strip does', () => {
    const body = { id: 1, admin: true };
    const isUser = n.objectOf({ id: n.isNumber });
    expect(n.parse(body, isUser)).toBe(body);
    expect([
      z.object({ id: z.number() }).parse(body),
      v.parse(v.object({ id: v.number() }), body),
      n.strip(body, isUser),
      c.toStandardConverter(c.stripped(isUser))['~standard'].validate(body).value,
    ]).toEqual(Array(4).fill({ id: 1 }));
  });

  test('they report every failed rule, as allRules does', () => {
    const isCode = n.refine(n.isString, n.minLength(2), n.matches(/\d/));
    const issues = [
      z.string().min(2).regex(/\d/).safeParse('a').error.issues,
      v.safeParse(v.pipe(v.string(), v.minLength(2), v.regex(/\d/)), 'a').issues,
      n.explain('a', isCode, { allRules: true }),
      n.explain('a', isCode),
    ];
    expect(issues.map(({ length }) => length)).toEqual([2, 2, 2, 1]);
  });

  test('zod awaits a rule', async () => {
    const isFree = async () => true;
    expect(await z.string().refine(isFree).parseAsync('a')).toBe('a');
    expect(() => n.refine(n.isString, isFree)('a')).toThrow(TypeError);
  });

  test('zod coerces as the language does', () => {
    for (const blank of ['', null])
      expect([z.coerce.number().parse(blank), c.tryConvert(blank, c.toNumber).ok]).toEqual([
        0,
        false,
      ]);
    expect([z.coerce.boolean().parse('false'), c.convert('false', c.toBoolean)]).toEqual([
      true,
      false,
    ]);
  });
});

test.each([
  ['lodash', _],
  ['es-toolkit', es],
])('each predicate of %s is on the page, or gives the same answers here', (name, library) => {
  const sections = readFileSync('docs/migration.md', 'utf8').split('\n## From ');
  const section = sections.find((text) => text.startsWith(name));
  const unlisted = Object.keys(library).filter(
    (key) => /^is[A-Z]/.test(key) && !section.includes(`\`${key}\``),
  );
  expect(unlisted.length).toBeGreaterThan(10);
  for (const key of unlisted)
    expect([key, key in n && disagreements(library[key], n[key])]).toEqual([key, []]);
});
