import fc from 'fast-check';
import * as n from 'narrowly';
import { describe, expect, test } from 'vitest';
import { scaled } from '../support/effort.js';
import * as released from '../released/narrowly-0.1.0.mjs';
import { cases } from '../support/arbitraries.js';
import { nested } from '../support/helpers.js';

// One seed gives the same guards and values from either copy.
const casesOf = (library) => fc.sample(cases({ library }), { seed: 1, numRuns: scaled(400) });
const [ours, theirs] = [casesOf(n), casesOf(released)];

// Wording is left out, since some composers build another guard than they did.
const summaryOf = (issues) => issues.map(({ code, path, received }) => [code, path, received]);

const READINGS = {
  explain: (reader, value, guard) => summaryOf(reader.explain(value, guard)),
  strip(reader, value, guard) {
    try {
      return fc.stringify(reader.strip(value, guard));
    } catch (error) {
      return error.name;
    }
  },
};

describe.each([
  ['this copy', n],
  ['the released copy', released],
])('%s reads the guards of both copies alike', (_, reader) => {
  test.each(Object.entries(READINGS))('%s', (_, read) => {
    ours.forEach(({ guard, values }, index) => {
      for (const value of values)
        expect(read(reader, value, theirs[index].guard)).toEqual(read(reader, value, guard));
    });
  });
});

test('the issues are those that the released copy gave, but for repeats', () => {
  const placeOf = ({ code, path, expected }) =>
    fc.stringify([code, path, ['failed_rule', 'wrong_key'].includes(code) && expected]);
  let count = 0;
  for (const { guard, values } of theirs) {
    for (const value of values) {
      const before = released
        .explain(value, guard)
        .filter((issue, at, all) => all.findIndex((one) => placeOf(one) === placeOf(issue)) === at);
      expect(n.explain(value, guard)).toEqual(before);
      count += before.length;
    }
  }
  expect(count).toBeGreaterThan(scaled(500));
});

describe.each([
  ['released guards inside new ones', released, n],
  ['new guards inside released ones', n, released],
])('%s', (_, inner, outer) => {
  const kind = (name, shape) => inner.objectOf({ kind: inner.literal(name), ...shape });
  const isTree = inner.lazy(() => inner.objectOf({ kids: outer.arrayOf(isTree) }));
  const guard = outer.arrayOf(
    outer.isUnion(
      inner.isUnion(kind('tree', { tree: isTree }), kind('none')),
      outer.extend(kind('note'), { text: inner.optional(inner.isString) }),
      inner.isNull,
    ),
  );
  const tree = (levels, leaf) => nested(levels, leaf, (kid) => ({ kids: [kid], secret: 1 }));

  test.each([n, released])('are checked, explained and stripped: reader %#', (reader) => {
    const good = [null, { kind: 'note', secret: 1 }, { kind: 'tree', tree: tree(1, { kids: [] }) }];
    expect(reader.strip(good, guard)).toEqual([
      null,
      { kind: 'note' },
      { kind: 'tree', tree: { kids: [{ kids: [] }] } },
    ]);
    const bad = [{ kind: 'other' }, { kind: 'tree', tree: tree(900, { kids: 1 }) }];
    expect(reader.explain(bad, guard).map(({ expected, path }) => [expected, path.length])).toEqual(
      [
        ['"tree" or "none" or "note"', 2],
        ['array', 1803],
      ],
    );
  });
});

test('a released rule takes a path, and is one of all the rules', () => {
  const guard = released.refine(
    released.isString,
    released.minLength(2),
    n.withPath(released.withMessage(released.startsWith('a'), 'No a'), [0]),
  );
  expect(n.explain('b', guard, { allRules: true })).toMatchObject([
    { path: [], expected: 'length of at least 2' },
    { path: [0], message: 'No a' },
  ]);
});

test('a kind from a newer copy is a check that can only be called', () => {
  const guard = Object.assign((value) => value.ok === true, { '~node': { kind: 'future' } });
  expect(n.explain({}, guard)).toMatchObject([{ code: 'wrong_type', expected: 'valid value' }]);
  expect(() => n.strip({ ok: true }, guard)).toThrow('cannot tell which keys to keep');
});
