// What docs/migration.md says of valibot, of emptiness and of equality, checked against the
// libraries themselves.
import * as es from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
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
const anyRecord = n.recordOf(n.isString, n.isUnknown);

const disagreements = (theirs, ours) =>
  local.filter(([, , value]) => theirs(value) !== ours(value)).map(([, source]) => source);

test.each([
  ['v.date', valibot(v.date()), n.isValidDate],
  ['v.number', valibot(v.number()), n.isValidNumber],
  ['v.blob', valibot(v.blob()), n.isBlob],
  ['v.integer', valibot(v.number(), v.integer()), n.isInteger],
  ['v.email', text(v.email()), n.isInternetEmail],
  ['v.rfcEmail', text(v.rfcEmail()), n.isEmail],
  ['v.uuid', text(v.uuid()), n.isUuid],
  ['v.ulid', text(v.ulid()), n.isUlid],
  ['v.instance', valibot(v.instance(URL)), n.isUrlObject],
  ['v.url', text(v.url()), n.isUrl],
  ['v.isoTimestamp', text(v.isoTimestamp()), n.isIsoDateTime],
])('%s and its counterpart agree on every sample', (_, theirs, ours) => {
  expect(disagreements(theirs, ours)).toEqual([]);
});

describe('where the answers differ', () => {
  test.each([
    ['v.domain', text(v.domain()), n.isHostname, 'localhost'],
    ['v.domain', text(v.domain()), n.isHostname, 'a.xn--p1ai'],
    ['v.isoTime', text(v.isoTime()), n.isLocalTime, '10:00:00'],
    ['v.email', text(v.email()), n.isInternetEmail, "o'neil@example.org"],
    [
      'v.multipleOf',
      valibot(v.number(), v.multipleOf(0.1)),
      n.refine(n.isNumber, n.multipleOf(0.1)),
      0.3,
    ],
  ])('%s refuses what passes here', (_, theirs, ours, value) => {
    expect([theirs(value), ours(value)]).toEqual([false, true]);
  });

  test.each([
    ['v.isoDate', text(v.isoDate()), n.isIsoDate, '2024-02-30'],
    ['v.isoDateTime', text(v.isoDateTime()), n.isIsoDateTime, '2024-01-01T10:00'],
    ['v.isoTimestamp', text(v.isoTimestamp()), n.isIsoDateTime, '2024-01-01 10:00:00+00'],
    ['v.mac48', text(v.mac48()), n.isMacAddress, '0000.5e00.5301'],
    ['v.ipv6', text(v.ipv6()), n.isIpv6, 'fe80::1%eth0'],
    ['v.object', valibot(v.object({})), n.objectOf({}), []],
    ['v.record', valibot(v.record(v.string(), v.unknown())), anyRecord, new Map()],
    ['v.tuple', valibot(v.tuple([v.number()])), n.tupleOf([n.isNumber]), [1, 2]],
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

  test('partialCheck reports while another key is wrong, as acrossKeys does', () => {
    const isSame = ({ a, b }) => a === b;
    const theirs = v.pipe(
      v.object({ id: v.number(), a: v.string(), b: v.string() }),
      v.partialCheck([['a'], ['b']], isSame),
    );
    const ours = n.refine(
      n.objectOf({ id: n.isNumber, a: n.isString, b: n.isString }),
      n.acrossKeys(['a', 'b'], isSame),
    );
    const counts = [
      { a: 'x', b: 'y' },
      { a: 'x', b: 'x' },
      { id: 1, a: 'x' },
    ].map((value) => [v.safeParse(theirs, value).issues.length, n.explain(value, ours).length]);
    expect(counts).toEqual([
      [2, 2],
      [1, 1],
      [1, 1],
    ]);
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
