import * as n from 'narrowly';
import { precompiled } from 'narrowly/compile';
import { specialize } from 'narrowly/specialize';
import { expect, test } from 'vitest';
import { freshSpecialize } from '../support/fresh-specialize.js';
import { counting, nested, thrownBy } from '../support/helpers.js';

/** A guard that counts its calls, which stop when stamps take its place. */
const watched = (guard) => precompiled(guard, counting(guard));

const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));
const shapeOf = (size, field = n.isNumber) =>
  Object.fromEntries(listOf(size, (at) => [`k${at}`, field]));

/** Whether a guard got stamps, from a `specialize` whose guards are hot at once. */
function gotStamps(hotAtOnce, guard) {
  const plain = watched(guard);
  hotAtOnce(plain)(undefined);
  return plain.calls === 0;
}

test('it keeps the node, and so composes, explains and derives', () => {
  const plain = n.objectOf({ id: n.isNumber, nick: specialize(n.optional(n.isString)) });
  const fast = specialize(plain);
  expect(fast['~node']).toBe(plain['~node']);
  expect(n.explain({ nick: 1 }, fast)).toEqual(n.explain({ nick: 1 }, plain));
  expect([[{ id: 1 }], [{}]].map(specialize(n.arrayOf(fast)))).toEqual([true, false]);
  expect(n.pick(fast, ['nick'])({})).toBe(true);
  expect(thrownBy(() => specialize(undefined)).message).toBe(
    'specialize needs a guard, got undefined',
  );
});

test("it returns a real boolean, and calls a user's predicate with the value alone", () => {
  const calls = [];
  const noting = (...args) => (calls.push(args), args[0]);
  const guard = freshSpecialize()(n.objectOf({ a: noting }));
  expect([{ a: 'yes' }, { a: 0 }, {}].map(guard)).toEqual([true, false, false]);
  expect(calls).toEqual([['yes'], [0]]);
});

test('a guard is hot at its 1,000th value', () => {
  const plain = watched(n.objectOf({ id: n.isNumber }));
  const answers = listOf(3000, (id) => (id % 2 ? { id } : {})).map(specialize(plain));
  expect(answers).toEqual(listOf(3000, (id) => id % 2 === 1));
  expect(plain.calls).toBe(999);
});

test('the items of an array count as values', () => {
  const plain = watched(n.arrayOf(n.objectOf({ id: n.isNumber })));
  expect(specialize(plain)(listOf(1000, (id) => ({ id })))).toBe(true);
  expect(plain.calls).toBe(0);
});

test('cold guards take no stamps, and nor do the cold members of a tagged union', () => {
  const fresh = freshSpecialize(3);
  const member = (tag) => watched(n.objectOf({ tag: n.literal(tag), ...shapeOf(8) }));
  for (const cold of listOf(1000, member)) fresh(cold)({});
  const members = listOf(1000, member);
  const values = listOf(10, () => ({ tag: 999, ...shapeOf(8, 1) }));
  expect(values.every(fresh(n.isUnion(...members)))).toBe(true);
  expect(members[999].calls).toBe(4);
});

test.each([
  [3, 230],
  [5, 115],
  [10, 70],
  [30, 23],
])('objects of %i keys: %i fit, as the manual says', (size, count) => {
  const fresh = freshSpecialize();
  const fit = listOf(400, () => gotStamps(fresh, n.objectOf(shapeOf(size))));
  expect(fit.indexOf(false)).toBeGreaterThanOrEqual(count);
  expect(fit.at(-1)).toBe(false);
});

const own = () => () => true;

test.each([
  ['keys that need a test of presence', 100, () => n.objectOf({ a: own() })],
  ['arrays', 40, () => n.arrayOf(own())],
  ['records', 32, () => n.recordOf(n.isString, own())],
  ['strict objects', 32, () => n.strictObjectOf({})],
  ['tagged unions', 28, () => n.isUnion(...[1, 2].map((at) => n.objectOf({ at: n.literal(at) })))],
  ['optional guards', 60, () => n.optional(own())],
  ['rules', 60, () => n.refine(n.isString, own())],
  ['items of tuples', 16, () => n.tupleOf([own()])],
  ['sets', 4, () => n.setOf(own())],
])('%s: %i fit, as the manual says', (_, count, make) => {
  const fresh = freshSpecialize();
  expect(listOf(200, () => gotStamps(fresh, make())).indexOf(false)).toBe(count);
});

test('a guard that is too large takes none, and a part takes them only once', () => {
  const fresh = freshSpecialize();
  expect(gotStamps(fresh, n.objectOf(shapeOf(5000)))).toBe(false);
  const part = n.objectOf(shapeOf(300));
  const fit = listOf(20, () => gotStamps(fresh, n.objectOf({ part })));
  expect(fit).not.toContain(false);
  const lists = listOf(500, () => gotStamps(fresh, n.arrayOf(n.isString)));
  expect(lists).not.toContain(false);
  expect(gotStamps(fresh, n.objectOf(shapeOf(300)))).toBe(true);
});

test('a specialized part that stays plain can turn hot after its parent', () => {
  const fresh = freshSpecialize();
  const tooLarge = n.objectOf(shapeOf(1000, n.optional(n.isNull)));
  for (const plain of [n.isObject, n.createTypeGuard(n.isObject), tooLarge, n.readonly(tooLarge)]) {
    const part = fresh(plain);
    expect([fresh(n.objectOf({ part }))({ part: {} }), fresh(part)({})]).toEqual([true, true]);
  }
});

test('a specialized part does not fall back on itself while Object.prototype has its key', () => {
  const fresh = freshSpecialize();
  const part = fresh(n.objectOf({ lent: n.isNumber }));
  const parent = fresh(n.objectOf({ part }));
  expect([parent({ part: { lent: 1 } }), part({ lent: 1 })]).toEqual([true, true]);
  Object.prototype.lent = 1;
  let answers;
  try {
    answers = [{}, { lent: 1 }].flatMap((value) => [part(value), parent({ part: value })]);
  } finally {
    delete Object.prototype.lent;
  }
  expect(answers).toEqual([false, false, true, true]);
});

test('a guard of any depth turns hot', () => {
  for (const wrap of [n.arrayOf, n.setOf, (a) => n.objectOf({ a }), (a) => n.mapOf(a, a)])
    expect(freshSpecialize()(nested(20_000, n.isNull, wrap))(1)).toBe(false);
});

test('a wide recursive guard goes as deep as the plain one', () => {
  const plain = n.objectOf({ next: n.optional(n.lazy(() => plain)), ...shapeOf(300) });
  const fields = shapeOf(300, 1);
  const value = nested(1000, undefined, (next) => ({ next, ...fields }));
  expect([plain(value), freshSpecialize()(plain)(value)]).toEqual([true, true]);
});
