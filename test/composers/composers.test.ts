import * as n from 'narrowly';
import { describe, expect, test } from 'vitest';
import { counting } from '../support/helpers.js';

const { isNumber, isString, isUnion, literal, objectOf, optional } = n;

test('arrayOf reads a hole as undefined', () => {
  expect(n.arrayOf(isString)(['a', , 'c'])).toBe(false);
  expect(n.arrayOf(optional(isNumber))([1, , 2])).toBe(true);
});

test('tupleOf', () => {
  const values = [[], ['a'], ['a', undefined], ['a', 1], ['a', 'b'], ['a', 1, true], ['a', 1, 1]];
  const answers = (guard) => values.map(guard).map(Number).join('');
  expect(answers(n.tupleOf([isString, optional(isNumber)]))).toBe('0111000');
  expect(answers(n.tupleOf([isString, n.exactOptional(isNumber)], n.isBoolean))).toBe('0101010');
  expect(answers(n.tupleOf([optional(isString), n.isUnknown]))).toBe('0011100');
});

test('setOf and mapOf', () => {
  expect([new Set([1]), new Set([1, '']), [1]].map(n.setOf(isNumber))).toEqual([
    true,
    false,
    false,
  ]);
  const maps = [[['a', 1]], [[1, 1]], [['a', 'a']]].map((entries) => new Map(entries));
  expect(maps.map(n.mapOf(isString, isNumber))).toEqual([true, false, false]);
});

test.each([0, 3, 20])('literal is SameValueZero beside %i other values', (count) => {
  const others = Array.from({ length: count }, (_, index) => `v${index}`);
  expect([
    literal(NaN, ...others)(0 / 0),
    literal(0, ...others)(-0),
    literal(0, ...others)('0'),
  ]).toEqual([true, true, false]);
});

test('enumOf takes values, not reverse names', () => {
  enum Level {
    Low,
    High,
    Half = 0.5,
    Below = -1,
    Alias = 'Low',
  }
  expect([0, 1, 0.5, -1, 'Low', 'High', 'Half', 'Below', 2].map(n.enumOf(Level))).toEqual([
    true,
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});

describe('isUnion', () => {
  test('goes straight to the member for a tag', () => {
    const probe = counting(isNumber);
    const members = Array.from({ length: 16 }, (_, tag) =>
      objectOf({ version: literal(1), at: probe, tag: literal(tag) }),
    );
    const guard = isUnion(
      n.isNull,
      isUnion(...members.slice(0, 8)),
      ...members.slice(8).map((member) => n.named(member, 'M')),
    );
    expect([guard({ version: 1, at: 1, tag: 15 }), probe.calls]).toEqual([true, 1]);
    expect([guard({ version: 1, at: 1, tag: 16 }), probe.calls]).toEqual([false, 1]);
    expect(guard(null)).toBe(true);
  });

  test('tries every member that shares a tag, and those with none', () => {
    const guard = isUnion(
      objectOf({ t: literal('a'), x: isNumber }),
      objectOf({ t: literal('a', 'b'), y: isNumber }),
      objectOf({ t: n.isTrue }),
      objectOf({ t: optional(literal('c')), z: isNumber }),
    );
    const values = [
      { t: 'a', y: 1 },
      { t: true },
      { z: 1 },
      { t: 'b', x: 1 },
      { t: 'constructor' },
    ];
    expect(values.map(guard)).toEqual([true, true, true, false, false]);
  });

  test('of nothing is never, and isIntersection of nothing is anything', () => {
    expect([isUnion()(1), n.isIntersection()(1)]).toEqual([false, true]);
  });
});

test('a truthy answer from a foreign predicate becomes a boolean', () => {
  const truthy = () => 1;
  const wrappers = [
    optional,
    n.exactOptional,
    n.nullable,
    n.nonNullable,
    n.readonly,
    isUnion,
    n.isIntersection,
    n.refine,
    n.createTypeGuard,
    (guard) => n.lazy(() => guard),
    (guard) => n.hasKey('a', guard),
  ];
  expect(wrappers.map((wrap) => wrap(truthy)({ a: 1 }))).toEqual(wrappers.map(() => true));
});

test('a foreign predicate gets the value alone', () => {
  const alone = (...args) => args.length === 1;
  expect([
    n.arrayOf(alone)([1]),
    n.refine(isNumber, alone)(1),
    objectOf({}, alone)({ a: 1 }),
  ]).toEqual([true, true, true]);
});

test('a name that matches a built-in changes no answer', () => {
  expect(n.arrayOf(n.createTypeGuard(() => false, 'string'))(['a'])).toBe(false);
});

test('brand, named and withMessage leave the original as it was', () => {
  const node = isString['~node'];
  for (const wrap of [n.brand, n.named, n.withMessage]) {
    expect(wrap(isString, 'x')).not.toBe(isString);
    expect(['a', 1].map(wrap(isString, 'x'))).toEqual([true, false]);
  }
  expect(isString['~node']).toBe(node);
});

describe('misuse throws when the guard is built', () => {
  const UNARY = [
    'arrayOf',
    'setOf',
    'mapOf',
    'recordOf',
    'optional',
    'exactOptional',
    'nullable',
    'nullish',
    'nonNullable',
    'readonly',
    'not',
    'refine',
    'partial',
    'required',
    'keyOf',
    'shapeOf',
    'pick',
    'omit',
    'extend',
  ];

  test.each(UNARY)('%s(undefined)', (name) => {
    expect(() => n[name](undefined)).toThrow(new TypeError(`${name} needs a guard, got undefined`));
  });

  test.each([
    [() => objectOf({ id: undefined }), 'objectOf id needs a guard, got undefined'],
    [() => objectOf({}, undefined), 'objectOf needs a guard, got undefined'],
    [() => objectOf(undefined), 'objectOf needs a shape'],
    [() => objectOf(isString), 'objectOf needs a shape'],
    [() => objectOf({ __proto__: isString }), 'objectOf needs a shape'],
    [() => isUnion(isString, 'a'), 'isUnion member 1 needs a guard, got string'],
    [() => n.tupleOf(isString), 'tupleOf needs an array of guards'],
    [() => n.tupleOf([isString], undefined), 'tupleOf needs a guard, got undefined'],
    [() => n.hasKey('a', undefined), 'hasKey needs a guard, got undefined'],
    [() => literal(['a']), 'literal needs primitives; spread an array of them'],
    [() => n.enumOf(undefined), 'enumOf needs an enum, got undefined'],
    [() => n.instanceOf(() => 1), 'instanceOf needs a class, got a function with no prototype'],
    [() => n.pick(objectOf({}), ['id']), 'pick needs keys of the guard, and id is not one'],
    [
      () => n.partial(n.refine(objectOf({}))),
      'partial needs an object without rules, which may read any key: derive first, and add the rules afterwards',
    ],
    [() => n.refine(isString, 3), 'refine needs a rule, got number'],
    [() => n.lazy(() => isString, { maxDepth: NaN }), 'lazy needs a maxDepth of 1 or more'],
    [() => n.minLength(-1), 'minLength needs a whole number of 0 or more'],
    [() => n.atLeast('1'), 'atLeast needs a number, a bigint or a valid Date'],
    [() => n.multipleOf(0), 'multipleOf needs a finite step above 0'],
    [() => n.matches('a'), 'matches needs a RegExp'],
  ])('%#: %s', (build, message) => {
    expect(build).toThrow(new TypeError(message));
  });
});
