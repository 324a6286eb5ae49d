import * as n from 'narrowly';
import { explain, isString, objectOf, refine, withMessage, withPath } from 'narrowly';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/helpers.js';

const allRules = { allRules: true };
const linesOf = (issues) => issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
const lines = (...args) => linesOf(explain(...args));

const long = withMessage(n.minLength(8), 'Too short');
const digit = withMessage(n.matches(/\d/), 'No digit');
const capital = withMessage(n.matches(/[A-Z]/), 'No capital');
const isPassword = refine(isString, long, digit, capital);
const ALL = [': Too short', ': No digit', ': No capital'];

describe('allRules', () => {
  test('reaches every function that explains', async () => {
    const lists = [
      explain('a', isPassword, allRules),
      n.validate('a', isPassword, allRules).issues,
      ...[n.parse, n.assertIs, n.strip].map(
        (read) => thrownBy(() => read('a', isPassword, allRules)).issues,
      ),
      await n.parseAsync('a', isPassword, allRules).catch(({ issues }) => issues),
      ...[n.toStandardSchema, n.toStandardJsonSchema].map(
        (adapt) => adapt(isPassword, allRules)['~standard'].validate('a').issues,
      ),
    ];
    expect(lists.map(linesOf)).toEqual(Array(8).fill(ALL));
  });

  test.each([
    ['nested', refine(n.named(refine(isString, long), 'text'), digit, capital)],
    ['intersected', n.isIntersection(refine(isString, long), refine(isString, digit, capital))],
    ['in a union', n.isUnion(n.isNumber, n.nullable(isPassword))],
  ])('finds rules that are %s, and is off by default', (_, guard) => {
    expect([lines('a', guard, allRules), lines('a', guard)]).toEqual([ALL, [ALL[0]]]);
  });

  test('runs no rule on a value that the guard refused', () => {
    const never = () => expect.unreachable();
    expect(lines(1, refine(isPassword, never), allRules)).toEqual([
      ': Expected string, got number',
    ]);
    const calls = [];
    const guard = refine(objectOf({ a: isPassword }), (value) => calls.push(value));
    expect([explain({ a: '' }, guard, allRules).length, calls]).toEqual([3, []]);
  });

  test('passes over a rule that throws for want of an earlier one', () => {
    const guard = refine(isString, long, (text) => text[0].trim(), digit);
    expect(lines('', guard, allRules)).toEqual([': Too short', ': No digit']);
  });

  test('gives a missing key one issue, covers keys, and keeps to the cap', () => {
    expect(explain({}, objectOf({ a: isPassword }), allRules)).toMatchObject([
      { code: 'missing_key' },
    ]);
    expect(
      explain(
        { a: '' },
        n.lazy(() => n.recordOf(isPassword, isString)),
        allRules,
      ),
    ).toHaveLength(3);
    expect(explain('a', isPassword, { allRules: true, maxIssues: 2 })).toHaveLength(2);
  });
});

describe('a rule with a path', () => {
  const same = ({ password, confirm }) => password === confirm;
  const isPair = objectOf({ password: isString, confirm: isString });

  test.each([
    withPath(withMessage(same, 'No match'), ['confirm']),
    withMessage(withPath(same, ['confirm']), 'No match'),
  ])('nests with a message either way round: %#', (rule) => {
    const guard = n.arrayOf(refine(isPair, rule));
    expect(explain([{ password: 'a', confirm: 'b' }], guard)).toStrictEqual([
      {
        code: 'failed_rule',
        path: [0, 'confirm'],
        expected: 'same',
        received: 'string',
        message: 'No match',
      },
    ]);
  });

  test('may lead to nothing', () => {
    expect(
      explain({ a: null }, refine(n.isObject, withPath(n.minSize(2), ['a', 'b']))),
    ).toMatchObject([{ path: ['a', 'b'], received: 'undefined' }]);
  });

  const isSignUp = n.isIntersection(
    objectOf({
      email: withMessage(n.isEmail, 'Bad email'),
      password: withMessage(isPassword, 'Required'),
      confirm: withMessage(isString, 'Required'),
    }),
    refine(isPair, withPath(withMessage(same, 'No match'), ['confirm'])),
  );

  test('is reported while other fields are wrong', () => {
    expect(lines({ email: '', password: 'a', confirm: 'b' }, isSignUp, allRules)).toEqual([
      'email: Bad email',
      ...ALL.map((line) => `password${line}`),
      'confirm: No match',
    ]);
  });

  test('a field that two members refuse is reported once, by the first', () => {
    expect(lines({ email: 'a@b.c', confirm: 1 }, isSignUp, allRules)).toEqual([
      'password: Required',
      'confirm: Required',
    ]);
  });
});
