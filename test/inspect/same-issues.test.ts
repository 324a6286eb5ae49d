// The issues of a guard are those of the released build, word for word and in the same order.
import fc from 'fast-check';
import * as n from 'narrowly';
import { describe, expect, test } from 'vitest';
import * as released from '../released/narrowly-159e298.mjs';
import { cases, forCases } from '../support/arbitraries.js';
import { scaled } from '../support/effort.js';

/** Shows all that a message function is told. */
const message = (issue, rule, { value, choices }) =>
  `${issue.message} ${rule?.name} ${typeof value} ${choices?.length}`;

const OPTIONS = [{}, { maxIssues: 1 }, { maxIssues: 2, allRules: true }, { label: 'x', message }];

function outcomeOf(library, ...args) {
  try {
    return library.explain(...args);
  } catch (error) {
    return { error };
  }
}

function expectSame(guard, values, list = OPTIONS) {
  for (const value of values)
    for (const options of list)
      expect(outcomeOf(n, value, guard, options)).toStrictEqual(
        outcomeOf(released, value, guard, options),
      );
}

test('on random guards', () => forCases(expectSame, { runs: 600 }));

test('with rules and getters that throw', () => {
  for (const { guard, text, values } of fc.sample(cases({ traps: true }), {
    seed: 1,
    numRuns: scaled(600),
  }))
    // The release lost a bad key whose item throws. The last test below has that.
    if (!/mapOf|recordOf\(isNonEmpty/.test(text)) expectSame(guard, values);
});

/** Recursive guards under notes and rules, which `self` leads back to. */
const recipes = fc.letrec((tie) => {
  const inner = tie('recipe');
  const of = (make, count = 1) =>
    fc
      .array(inner, { minLength: count, maxLength: count })
      .map((parts) => (self) => make(...parts.map((part) => part(self))));
  const twice = n.withIssues(() => [{ message: 'One', path: ['a'] }, { message: 'Two' }]);
  return {
    recipe: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        ...[n.isNumber, n.isJsonValue, n.literal('a', null)].map((guard) => () => guard),
        (self) => n.objectOf({ a: self }),
        (self) => n.arrayOf(self),
      ),
      { weight: 4, arbitrary: of((a, b) => n.objectOf({ a, b: n.optional(b) }), 2) },
      of(n.isUnion, 2),
      of(n.isIntersection, 2),
      of((item) => n.recordOf(n.literal('a'), item)),
      of((guard) => n.named(guard, 'Thing')),
      of((guard) => n.withMessage(guard, 'Bad')),
      of((guard) => n.withPath(guard, ['b'])),
      of((guard) => n.refine(guard, twice, n.withPath(n.minSize(2), ['b']))),
      of(n.refine, 2),
    ),
  };
}).recipe;

/** Objects and arrays that point at each other, so that some are shared and some form cycles. */
const graphs = fc
  .array(fc.tuple(fc.nat(3), fc.nat(8), fc.nat(8)), { minLength: 1, maxLength: 6 })
  .map((rows) => {
    const values = [...rows.map(([kind]) => (kind ? {} : [])), 1, 'a', undefined];
    rows.forEach(([kind, ...links], index) => {
      const [a, b] = links.map((link) => values[link % values.length]);
      Object.assign(values[index], kind ? { a, b } : [a, b]);
    });
    return values[0];
  });

test('on cycles, shared objects and too much depth', () => {
  fc.assert(
    fc.property(
      recipes,
      fc.array(graphs, { minLength: 4, maxLength: 4 }),
      fc.constantFrom(2, 1000),
      (recipe, values, maxDepth) => {
        const guard = recipe(n.lazy(() => guard, { maxDepth }));
        expectSame(guard, values, [...OPTIONS, { allRules: true }]);
      },
    ),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? scaled(600)) },
  );
});

describe('a part that throws', () => {
  const value = {
    a: 1,
    get b() {
      throw new Error('Not loaded');
    },
    c: 1,
  };
  const isRow = n.objectOf({ a: n.isString, b: n.isString, c: n.isString });
  const pathsOf = (issues) => issues.map(({ path }) => path.join('.'));

  test('between two bad keys hides neither', async () => {
    expect(pathsOf(n.explain(value, isRow))).toEqual(['a', 'c']);
    expect(pathsOf(await n.parseAsync(value, isRow).catch(({ issues }) => issues))).toEqual([
      'a',
      'c',
    ]);
  });

  test('leaves the notes and the depth of its siblings as they are', () => {
    const guard = n.arrayOf(n.lazy(() => n.withMessage(isRow, 'Bad'), { maxDepth: 1 }));
    const issues = n.explain([value, { a: '', b: 1, c: '' }], guard);
    expect(issues.map(({ path, message }) => `${path} ${message}`)).toEqual([
      '0,a Bad',
      '0,c Bad',
      '1,b Bad',
    ]);
  });

  test('does not hide that its key is wrong', () => {
    const guard = n.recordOf(n.literal('a'), n.objectOf({ b: n.isString }));
    expect(n.explain({ z: value }, guard)).toMatchObject([{ code: 'wrong_key', path: ['z'] }]);
  });
});
