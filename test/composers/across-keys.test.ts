import fc from 'fast-check';
import * as n from 'narrowly';
import { acrossKeys, isString, withIssues, withMessage, withPath } from 'narrowly';
import { compile, compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { german } from 'narrowly/messages';
import { specialize, specializeConverter } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';
import * as released from '../released/narrowly-159e298.mjs';

const SHAPE = {
  email: n.isEmail,
  password: n.refine(isString, n.minLength(2)),
  again: isString,
  tags: n.optional(n.areStrings),
};
const KEYS = ['password', 'again'];
const same = ({ password, again }) => password === again;
const match = withMessage(acrossKeys(KEYS, same), 'No match');
const form = (fields) => ({
  email: 'ops@example.org',
  password: 'ab',
  again: 'cd',
  more: 1,
  ...fields,
});

const checking =
  (speedUp) =>
  (rules, shape = SHAPE) => {
    const guard = speedUp(n.refine(n.objectOf(shape), ...rules));
    return (value, options) => n.explain(value, guard, options);
  };
const converting =
  (speedUp) =>
  (rules, shape = SHAPE) => {
    const converter = speedUp(c.pipe(c.toObjectOf(shape), ...rules));
    return (value, options) => c.tryConvert(value, converter, options).issues ?? [];
  };
const plain = (one) => one;
const pathsOf = (issues) => issues.map(({ path }) => path.join('.'));

describe.each([
  ['refine', checking(plain)],
  ['compile', checking(compile)],
  ['specialize', checking(specialize)],
  ['pipe', converting(plain)],
  ['compileConverter', converting(compileConverter)],
  ['specializeConverter', converting(specializeConverter)],
])('under %s', (_, build) => {
  test('it is reported exactly when its keys are good and differ, whatever the others are', () => {
    const issuesOf = build([match]);
    const field = fc.constantFrom('ab', 'cd', 'a', 1, 'ops@example.org', ['a', 1]);
    const forms = fc.record(
      { email: field, password: field, again: field, tags: field },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(forms, (value) => {
        const others = n.explain(value, n.objectOf(SHAPE));
        const isDue = SHAPE.password(value.password) && isString(value.again) && !same(value);
        const due = {
          code: 'failed_rule',
          path: ['again'],
          expected: 'same',
          received: 'string',
          message: 'No match',
        };
        expect(issuesOf(value)).toEqual(isDue ? [...others, due] : others);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test.each([null, 5, [], 'text'])('it does not run on %j', (value) => {
    const calls = [];
    expect(pathsOf(build([acrossKeys(KEYS, (seen) => calls.push(seen) < 0)])(value))).toEqual(['']);
    expect(calls).toEqual([]);
  });

  const found = withIssues(() => [{ message: 'One' }, { message: 'Two', path: ['tags'] }]);
  test.each([
    [acrossKeys(KEYS, withMessage(same, 'No')), ['again']],
    [acrossKeys(KEYS, withMessage(withPath(same, ['password']), 'No')), ['password']],
    [acrossKeys(KEYS, withPath(same, [])), ['']],
    [withPath(match, ['password']), ['password']],
    [acrossKeys(KEYS, found), ['again', 'tags']],
    [acrossKeys(KEYS, withPath(found, ['password'])), ['password', 'tags']],
    [withPath(acrossKeys(KEYS, found), ['password']), ['password', 'tags']],
  ])('it takes a path from inside or outside: %#', (rule, paths) => {
    expect(pathsOf(build([rule])(form({ email: '' })))).toEqual(['email', ...paths]);
  });

  test('another rule stops it only by blaming one of its keys', () => {
    const never = () => false;
    const issuesOf = build([
      never,
      match,
      acrossKeys(['again'], never),
      acrossKeys(['email'], never),
      withPath(never, ['tags']),
    ]);
    expect(pathsOf(issuesOf(form()))).toEqual(['', 'again', 'email']);
    expect(pathsOf(issuesOf(form(), { allRules: true }))).toEqual([
      '',
      'again',
      'again',
      'email',
      'tags',
    ]);
  });

  test('it keeps to the cap, and so never sees a key that was not reached', () => {
    const issuesOf = build([acrossKeys(KEYS, () => expect.unreachable())]);
    expect(pathsOf(issuesOf(form({ email: '', again: 1 }), { maxIssues: 1 }))).toEqual(['email']);
  });

  test('its error comes out only if all else is good', () => {
    const issuesOf = build([acrossKeys(KEYS, ({ again }) => !!new URL(again))]);
    expect(() => issuesOf(form())).toThrow('Invalid URL');
    expect(pathsOf(issuesOf(form({ email: '' })))).toEqual(['email']);
  });

  test('a fault deep inside one of its keys stops it', () => {
    const issuesOf = build([acrossKeys(['tags'], () => false)]);
    expect(pathsOf(issuesOf(form({ tags: ['a', 1] })))).toEqual(['tags.1']);
  });

  test('a language words it', () => {
    const issues = build([acrossKeys(KEYS, same)])(form({ email: '' }), { message: german });
    expect(issues[1].message).toBe(german.phrases.invalid);
  });
});

test('it works at any depth, and in parseAsync', async () => {
  const guard = n.objectOf({ users: n.arrayOf(n.refine(n.objectOf(SHAPE), match)) });
  const value = { users: [form({ again: 'ab' }), form({ email: '' })] };
  const paths = ['users.1.email', 'users.1.again'];
  expect(pathsOf(n.explain(value, guard))).toEqual(paths);
  expect(pathsOf(await n.parseAsync(value, guard).catch(({ issues }) => issues))).toEqual(paths);
});

test('over a union it runs only once a tag has chosen a member', () => {
  const member = (kind) => n.objectOf({ kind: n.literal(kind), ...SHAPE });
  const guard = n.refine(n.isUnion(member('a'), member('b')), match);
  expect(pathsOf(n.explain(form({ kind: 'a', email: '' }), guard))).toEqual(['email', 'again']);
  expect(pathsOf(n.explain(form({ kind: 'z', password: 1 }), guard))).toEqual(['kind']);
});

describe('in a converter', () => {
  const toStay = c.toObjectOf({ guest: n.isEmail, from: c.toDate, to: c.toDate });
  const inOrder = acrossKeys(['from', 'to'], ({ from, to }) => from.getTime() <= to.getTime());
  const stay = { guest: '', from: '2031-01-15', to: '2031-01-02' };

  test('it sees converted values, also those of a form', () => {
    for (const converter of [
      c.fromForm(c.pipe(toStay, inOrder)),
      c.pipe(c.fromForm(toStay), inOrder),
    ])
      expect(pathsOf(c.tryConvert(new URLSearchParams(stay), converter).issues)).toEqual([
        'guest',
        'to',
      ]);
  });

  test('it does not run where a later converter has not', () => {
    const swapped = c.transform(n.isUnknown, ({ from, to }) => ({ from: to, to: from }));
    for (const converter of [
      c.pipe(toStay, swapped, inOrder),
      c.pipe(c.pipe(toStay, swapped), inOrder),
    ])
      expect(pathsOf(c.tryConvert(stay, converter).issues)).toEqual(['guest']);
  });

  test('it may hold an async check', async () => {
    const isFree = acrossKeys(
      ['from', 'to'],
      c.checkAsync(async ({ from }) => from.getUTCFullYear() > 2031),
    );
    const converter = c.pipe(toStay, withMessage(isFree, 'Booked'));
    const issuesOf = async (value) => (await c.tryConvertAsync(value, converter)).issues;
    expect(await issuesOf(stay)).toMatchObject([
      { path: ['guest'] },
      { path: ['to'], message: 'Booked' },
    ]);
    expect(pathsOf(await issuesOf({ ...stay, from: '' }))).toEqual(['guest', 'from']);
  });
});

test('to the released copy of the package it is a rule with a path', () => {
  expect(released.explain(form(), released.refine(released.objectOf(SHAPE), match))).toMatchObject([
    { path: ['again'], message: 'No match' },
  ]);
});

test.each([
  [() => acrossKeys('password', same), 'acrossKeys needs an array of keys'],
  [() => acrossKeys([], same), 'acrossKeys needs at least one key'],
  [() => acrossKeys(KEYS), 'acrossKeys needs a rule, got undefined'],
  [() => acrossKeys(KEYS, async () => true), 'acrossKeys needs a rule that answers at once'],
])('misuse is named: %#', (build, message) => {
  expect(build).toThrow(message);
});
