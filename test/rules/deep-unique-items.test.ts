import Ajv from 'ajv';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import { expect, test } from 'vitest';
import * as released from '../released/narrowly-159e298.mjs';
import { scaled } from '../support/effort.js';

const { arrayOf, deepUniqueItems, isNumber, literal, objectOf, refine } = n;
const arePoints = refine(arrayOf(objectOf({ x: isNumber })), deepUniqueItems);
const long = 'a'.repeat(20_000);

test.each([
  ['keys in another order', { a: 1, b: [2] }, { b: [2], a: 1 }, false],
  ['NaN', NaN, NaN, false],
  ['zeros', [0], [-0], false],
  ['dates', new Date(1), new Date(1), false],
  ['money', { price: new Decimal('1.5') }, { price: new Decimal('1.50') }, false],
  ['sets in another order', new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }]), false],
  ['long texts', [`${long}b`], [`${long}b`], false],
  ['long texts that start apart', [`b${long}`], [`c${long}`], true],
  ['long texts that end apart', `${long}b`, `${long}c`, true],
  ['texts that hold a comma', ["a,1'b"], ['a', 'b'], true],
  ['a number and its text', [1], ['1'], true],
  ['a number and a bigint', 1, 1n, true],
  ['a key that holds undefined', { a: undefined }, {}, true],
  ['two functions', [() => 1], [() => 1], true],
  ['parts in other places', [[1], [2]], [[2], [1]], true],
])('%s', (_, a, b, isUnique) => {
  expect(deepUniqueItems([a, 'between', b])).toBe(isUnique);
  expect(n.isDeepEqual(a, b)).toBe(!isUnique);
});

test('holes are undefined, and only an array passes', () => {
  expect([[], new Array(1), new Array(2), 'ab', null].map(deepUniqueItems)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('random JSON gets the answer that Ajv gives under its schema', () => {
  const guard = refine(n.isArray, deepUniqueItems);
  const judge = new Ajv({ validateSchema: false }).compile({
    ...n.toJsonSchema(guard),
    $schema: undefined,
  });
  const { item } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, '1', null),
      fc.array(tie('item'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'b'), tie('item'), { noNullPrototype: true }),
    ),
  }));
  const lists = fc.sample(fc.array(item, { maxLength: 6 }), { seed: 1, numRuns: scaled(2000) });
  expect(lists.filter((list) => guard(list) !== judge(list))).toEqual([]);
  expect(new Set(lists.map(guard)).size).toBe(2);
});

test('objects that lead to each other get the answers of isDeepEqual', () => {
  const link = fc.tuple(fc.constantFrom(0, 0, 0, 1), fc.nat(), fc.nat());
  const answers = new Set();
  fc.assert(
    fc.property(fc.array(link, { minLength: 2, maxLength: 10 }), (links) => {
      const all = links.map(([mark]) => ({ mark }));
      links.forEach(([, left, right], at) =>
        Object.assign(all[at], { left: all[left % all.length], right: all[right % all.length] }),
      );
      for (const other of all) {
        const isUnique = deepUniqueItems([all[0], other]);
        expect(isUnique).toBe(!n.isDeepEqual(all[0], other));
        if (other !== all[0]) answers.add(isUnique);
      }
    }),
    { seed: 1, numRuns: scaled(1000) },
  );
  expect(answers.size).toBe(2);
});

const listOf = (length, make) => Array.from({ length }, (_, at) => make(at));

test.each([
  ['records', (size) => listOf(size, (id) => ({ user: { id }, tags: ['a'] }))],
  [
    'children that hold their parent',
    (size, parent = {}) => (parent.children = listOf(size, (id) => ({ about: { id, parent } }))),
  ],
  [
    'links that differ only in their distance from an end',
    (size) => {
      const links = listOf(size, () => ({}));
      links.forEach((link, at) =>
        Object.assign(link, { links, back: links[at - 1], next: links[at + 1] }),
      );
      return links;
    },
  ],
])('the work on %s is close to linear', (_, make) => {
  function lookUps(items) {
    const { get } = Map.prototype;
    let count = 0;
    Map.prototype.get = function (key) {
      count++;
      return get.call(this, key);
    };
    const isUnique = deepUniqueItems(items);
    Map.prototype.get = get;
    expect(isUnique).toBe(true);
    return count;
  }
  expect(lookUps(make(4000)) / lookUps(make(500))).toBeLessThan(11);
});

test('compiled, and read by the released copy of the package', () => {
  const twice = [{ x: 1 }, { x: 1 }];
  expect([twice, twice.slice(1)].map(compile(arePoints))).toEqual([false, true]);
  for (const { explain, toJsonSchema } of [n, released]) {
    expect(explain(twice, arePoints)[0].message).toBe('Expected unique items, got array');
    expect(toJsonSchema(arePoints).uniqueItems).toBe(true);
  }
});

test.each([
  ['records', objectOf({ x: isNumber })],
  ['lists', arrayOf(isNumber)],
  ['records of optional keys', objectOf({ x: n.optional(isNumber) })],
  ['pairs of few values', objectOf({ a: n.isBoolean, b: literal(1, 2) })],
  ['tagged records', n.isUnion(...[...'abcd'].map((kind) => objectOf({ kind: literal(kind) })))],
  ['records of lists', objectOf({ tags: arrayOf(n.isString) })],
  ['dates', n.isDate],
])('a sample of four %s', (_, item) => {
  const guard = refine(arrayOf(item), deepUniqueItems, n.minLength(4));
  expect(guard(n.sample(guard))).toBe(true);
});
