import fc from 'fast-check';
import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import { specialize } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';
import { scaled } from '../support/effort.js';
import { counting, nested } from '../support/helpers.js';

const { arrayOf, isNumber, isUnion, lazy, objectOf, optional } = n;
const arrays = (levels, leaf = 1) => nested(levels, leaf, (inner) => [inner]);
const treeGuard = (options, leaf = isNumber) => {
  const guard = lazy(() => isUnion(leaf, arrayOf(guard)), options);
  return guard;
};

describe.each([
  ['lazy', treeGuard()],
  ['isJsonValue', n.isJsonValue],
])('%s', (_, guard) => {
  test('follows 1,000 levels and no more', () => {
    expect([1000, 1001, 200_000, 3].map((levels) => guard(arrays(levels)))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });

  test('too deep is not a "no" that `not` can turn into a yes', () => {
    expect([n.not(guard)(arrays(1001)), n.not(guard)([undefined])]).toEqual([false, true]);
  });

  test('takes linear time on shared references', () => {
    const doubled = (leaf) => nested(200, leaf, (inner) => [inner, inner]);
    expect([guard(doubled(1)), guard([doubled(1), undefined])]).toEqual([true, false]);
  });

  test('remembers nothing between calls', () => {
    const value = Array.from({ length: 2000 }, () => [1]);
    expect(guard(value)).toBe(true);
    value[0].push(undefined);
    expect(guard(value)).toBe(false);
  });
});

test('maxDepth counts from its own guard', () => {
  const shallow = treeGuard({ maxDepth: 2 });
  expect([shallow(arrays(2)), shallow(arrays(3))]).toEqual([true, false]);
  const outer = treeGuard({}, objectOf({ leaf: shallow }));
  expect([2, 3].map((levels) => outer(arrays(50, { leaf: arrays(levels) })))).toEqual([
    true,
    false,
  ]);
});

test('too deep fails the whole check, whatever another branch would say', () => {
  const guard = lazy(() => isUnion(arrayOf(guard), n.isUnknown));
  expect(guard(arrays(1001))).toBe(false);
});

test('running out of stack is too deep, not an error', () => {
  expect(treeGuard({ maxDepth: Infinity })(arrays(200_000))).toBe(false);
  const leftRecursive = lazy(() => isUnion(leftRecursive, isNumber));
  expect(leftRecursive('a')).toBe(false);
});

test('a well-shaped cycle passes lazy and fails isJsonValue', () => {
  const cycle = [1];
  cycle.push(cycle);
  expect([treeGuard()(cycle), treeGuard({ maxDepth: 1 })(cycle), n.isJsonValue(cycle)]).toEqual([
    true,
    true,
    false,
  ]);
  const end = [];
  end.push(arrays(990, end));
  expect(treeGuard()(end)).toBe(true);
});

test('overlapping recursive unions take linear time', () => {
  const probe = counting(n.isUnknown);
  const next = n.isIntersection(
    probe,
    lazy(() => guard),
  );
  const guard = isUnion(
    n.isNull,
    ...['a', 'b', 'c'].map((key) => objectOf({ next, [key]: optional(isNumber) })),
  );
  expect(guard(nested(40, 'bad', (inner) => ({ next: inner })))).toBe(false);
  // Without bookkeeping it would be 3 ** 40.
  expect(probe.calls).toBeLessThan(10_000);
});

test('on random graphs, lazy gives the greatest fixed point', () => {
  // A node is an A when both links are As and it is red, or its first link is a B; and so for B.
  const [a, b] = [lazy(() => isA), lazy(() => isB)];
  const isA = isUnion(objectOf({ p: a, q: a, red: n.isTrue }), objectOf({ p: b, big: n.isTrue }));
  const isB = isUnion(objectOf({ p: a, q: b, big: n.isFalse }), objectOf({ q: b, red: n.isTrue }));
  const mostly = fc.nat(3).map((roll) => roll > 0);
  const graphs = fc.array(fc.tuple(fc.nat(), fc.nat(), mostly, fc.boolean()), {
    minLength: 1,
    maxLength: 7,
  });
  const property = fc.property(graphs, (rows) => {
    const nodes = rows.map(() => ({}));
    rows.forEach(([p, q, red, big], index) =>
      Object.assign(nodes[index], {
        p: nodes[p % rows.length],
        q: nodes[q % rows.length],
        red,
        big,
      }),
    );
    const [as, bs] = [new Set(nodes), new Set(nodes)];
    for (let round = 0; round < 2 * nodes.length; round++) {
      for (const node of nodes) {
        if (!((as.has(node.p) && as.has(node.q) && node.red) || (bs.has(node.p) && node.big)))
          as.delete(node);
        if (!((as.has(node.p) && bs.has(node.q) && !node.big) || (bs.has(node.q) && node.red)))
          bs.delete(node);
      }
    }
    return nodes.every((node) => a(node) === as.has(node) && b(node) === bs.has(node));
  });
  fc.assert(property, { seed: 1, numRuns: scaled(1500) });
});

test('a check that threw leaves no state behind', () => {
  const guard = treeGuard({}, (value) =>
    value === 'boom' ? expect.unreachable() : isNumber(value),
  );
  expect(() => guard(arrays(900, 'boom'))).toThrow();
  expect(guard(arrays(1000))).toBe(true);
});

test('a rule may run a recursive guard of its own', () => {
  const guard = treeGuard(
    {},
    n.refine(n.isPlainObject, (value) => (n.assertIsJsonValue(value), true)),
  );
  expect(guard(Array.from({ length: 1000 }, () => ({ a: [1] })))).toBe(true);
});

describe.each([
  ['arrayOf', arrayOf, (kids) => kids],
  ['tupleOf', (kid) => n.tupleOf([], kid), (kids) => kids],
  ['recordOf', (kid) => n.recordOf(n.isString, kid), (kids) => ({ ...kids })],
  ['a rest', (kid) => objectOf({}, kid), (kids) => ({ ...kids })],
  ['setOf', n.setOf, (kids) => new Set(kids)],
  ['mapOf', (kid) => n.mapOf(isNumber, n.nullable(kid)), (kids) => new Map(kids.entries())],
])('kids under %s that point back at their parent', (_, containerOf, collect) => {
  test.each([
    ['a lazy', (isParent) => lazy(() => isParent)],
    ['the guard itself', (isParent) => isParent],
  ])('through %s are checked in linear time', (_, wayBack) => {
    const age = counting(isNumber);
    const isParent = objectOf({ kids: containerOf(lazy(() => isKid)) });
    const isKid = objectOf({ age, parent: wayBack(isParent) });
    const parent = {};
    const kids = Array.from({ length: 1500 }, () => ({ age: 1, parent }));
    parent.kids = collect(kids);
    expect(isParent(parent)).toBe(true);
    expect(age.calls).toBeLessThan(10_000);
    // Nothing is left over from the first check.
    kids[1499].age = '';
    expect(isParent(parent)).toBe(false);
  });
});

test.each([
  ['plain', (guard) => guard],
  ['compiled', compile],
  ['specialized', specialize],
])('many keys that point back at their object are checked in linear time, %s', (_, wrap) => {
  const name = counting(n.isString);
  const keys = Array.from({ length: 500 }, (_, index) => `part${index}`);
  const eachKey = (make) => Object.fromEntries(keys.map((key) => [key, make()]));
  const isClient = objectOf(eachKey(() => objectOf({ name, client: lazy(() => isClient) })));
  const client = {};
  Object.assign(
    client,
    eachKey(() => ({ name: 'a', client })),
  );
  const check = wrap(isClient);
  expect(check(client)).toBe(true);
  expect(name.calls).toBeLessThan(5000);
  client.part499.name = 1;
  expect(check(client)).toBe(false);
});

test('items that share one large tree go through it once', () => {
  const leaf = counting(isNumber);
  const tree = Array.from({ length: 1000 }, () => [1]);
  expect(arrayOf(treeGuard({}, leaf))(Array(1000).fill(tree))).toBe(true);
  expect(leaf.calls).toBeLessThan(20_000);
});

test('an item that is too deep, or that throws, does not spoil the next', () => {
  const inner = arrays(600);
  const tree = treeGuard({}, (value) =>
    value === 'boom' ? expect.unreachable() : isNumber(value),
  );
  const deep = arrays(600, inner);
  expect(arrayOf(isUnion(tree, (value) => value === deep))([deep, inner])).toBe(true);
  const item = arrayOf(n.tupleOf([tree]));
  expect(() => item([[inner], [inner], [['boom']]])).toThrow();
  inner.push('bad');
  expect(item([[inner]])).toBe(false);
});

test('1,000 levels fit the stack when objects are shared and the guard has many layers', () => {
  const guard = lazy(() =>
    isUnion(isNumber, n.named(objectOf({ a: n.nullable(arrayOf(guard)) }), 'A')),
  );
  const shared = Array(600).fill({ a: [] });
  expect(guard({ a: [...shared, nested(999, 1, (inner) => ({ a: [inner] }))] })).toBe(true);
});
