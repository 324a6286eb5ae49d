// What docs/migration.md says of other libraries, checked against them.
import { runInNewContext } from 'node:vm';
import is from '@sindresorhus/is';
import * as es from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import { JSDOM } from 'jsdom';
import _ from 'lodash';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import * as remeda from 'remeda';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { local } from '../../support/helpers.js';
import { rowsOf, run, sectionOf, spansOf } from './guide.js';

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
  ['remeda.isNonNull', remeda.isNonNull, n.isNotNull],
  ['remeda.isNonNullish', remeda.isNonNullish, n.isNotNullish],
  ['remeda.isObjectType', remeda.isObjectType, n.isObject],
  ['is.falsy', is.falsy, n.isFalsy],
  ['is.emptyStringOrWhitespace', is.emptyStringOrWhitespace, n.isBlank],
  ['is.whitespaceString', is.whitespaceString, n.refine(n.isBlank, n.minLength(1))],
  ['is.urlString', is.urlString, n.isUrl],
  ['is.truthy', is.truthy, n.isTruthy],
])('%s and its counterpart agree on every sample', (_, theirs, ours) => {
  expect(disagreements(theirs, ours)).toEqual([]);
});

describe('where the answers differ', () => {
  test.each([
    ['v.isoTime', text(v.isoTime()), n.isLocalTime, '10:00:00'],
    ['remeda.isNumber', remeda.isNumber, n.isNumber, NaN],
    ['v.number', valibot(v.number()), n.isNumber, NaN],
    ['v.email', text(v.email()), n.isInternetEmail, "o'neil@example.org"],
    [
      'v.multipleOf',
      valibot(v.number(), v.multipleOf(0.1)),
      n.refine(n.isNumber, n.multipleOf(0.1)),
      0.3,
    ],
    ['_.isLength', _.isLength, n.isPositiveInteger, 2 ** 53],
    ['es.isLength', es.isLength, n.isPositiveInteger, 2 ** 53],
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
    ['v.isoDate', text(v.isoDate()), n.isIsoDate, '2024-02-30'],
    ['v.isoDateTime', text(v.isoDateTime()), n.isIsoDateTime, '2024-01-01T10:00'],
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
    ['remeda.isPlainObject', remeda.isPlainObject, n.isPlainObject, Math],
    ['is.positiveNumber', is.positiveNumber, n.isPositiveInteger, 0.5],
    ['_.isLength', _.isLength, n.isPositiveInteger, 0],
    ['es.isLength', es.isLength, n.isPositiveInteger, 0],
    ['is.urlString', is.urlString, n.isInternetUrl, 'ftp://example.org'],
    ['is.urlString', is.urlString, n.isInternetUrl, 'http://localhost'],
    [
      '_.isElement',
      _.isElement,
      n.isElement,
      new (class {
        nodeType = 1;
      })(),
    ],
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
});

test.each([
  ['lodash', _],
  ['es-toolkit', es],
  ['remeda', remeda],
])('each predicate of %s is on the page, or gives the same answers here', (name, library) => {
  const section = sectionOf(`From ${name}`);
  const unlisted = Object.keys(library).filter(
    (key) => /^is[A-Z]/.test(key) && !section.includes(`\`${key}\``),
  );
  expect(unlisted.length).toBeGreaterThan(10);
  for (const key of unlisted)
    expect([key, key in n && disagreements(library[key], n[key])]).toEqual([key, []]);
});

test('is.htmlElement refuses an XML element, and lodash takes it', () => {
  const { document } = new JSDOM().window;
  const answers = [document.body, document.createElementNS('urn:a', 'a')].map((element) =>
    [n.isElement, _.isElement, is.htmlElement].map((isElement) => isElement(element)),
  );
  expect(answers).toEqual([
    [true, true, true],
    [true, true, false],
  ]);
});

test('none of the four has a predicate for a time of day', () => {
  const names = [_, es, remeda].flatMap(Object.keys).filter((name) => name.startsWith('is'));
  expect([...names, ...Object.keys(is)].filter((name) => /time/i.test(name))).toEqual([]);
});

function answerOf(ask, values) {
  try {
    return ask(...values) ? 'yes' : 'no';
  } catch {
    return 'throws';
  }
}

const casesOf = (heading) =>
  rowsOf(sectionOf(heading))
    .slice(2)
    .map(([values, ...answers]) => [spansOf(values), answers]);

test.each(casesOf('Emptiness'))('the emptiness of %j', (sources, answers) => {
  for (const value of sources.map((source) => run(source)))
    for (const isLodashEmpty of [_.isEmpty, compat.isEmpty]) {
      const columns = [n.isEmpty, isLodashEmpty, remeda.isEmpty, remeda.isEmptyish];
      expect(columns.map((ask) => answerOf(ask, [value]))).toEqual(answers);
    }
});

describe('deep equality', () => {
  const COLUMNS = [n.isDeepEqual, _.isEqual, es.isEqual, remeda.isDeepEqual];

  test.each(casesOf('Deep equality'))('of %j', (sources, answers) => {
    const pair = sources.map((source) => run(source));
    expect(COLUMNS.map((ask) => answerOf(ask, pair))).toEqual(answers);
  });

  test('of cycles', () => {
    const pair = [{}, {}].map((ring) => Object.assign(ring, { ring }));
    expect(COLUMNS.map((ask) => answerOf(ask, pair))).toEqual(['yes', 'yes', 'yes', 'throws']);
  });
});
