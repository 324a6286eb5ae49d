import { createRequire } from 'node:module';
import * as n from 'narrowly';
import { arrayOf, explain, isNumber, isString, isUnion, literal, objectOf } from 'narrowly';
import { describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundles.mjs';
import { forCases } from '../support/arbitraries.js';
import { counting, nested, thrownBy } from '../support/helpers.js';

const lines = (...args) => explain(...args).map(({ code, message }) => `${code}: ${message}`);
const shapes = isUnion(objectOf({ t: literal('a'), n: isNumber }), objectOf({ t: literal('b') }));

test('an issue has five fields', () => {
  expect(explain({ tags: ['a', , 'c'] }, objectOf({ tags: arrayOf(isString) }))).toStrictEqual([
    {
      code: 'wrong_type',
      path: ['tags', 1],
      expected: 'string',
      received: 'undefined',
      message: 'Expected string at tags[1], got undefined',
    },
  ]);
});

test.each([
  [
    {},
    objectOf({ a: isString, b: n.isUnknown, c: n.optional(isString) }),
    [
      'missing_key: Expected string at a, got nothing',
      'missing_key: Expected value at b, got nothing',
    ],
  ],
  [
    { a: 1, valueOf: 0 },
    n.strictObjectOf({ a: isNumber }),
    ['unknown_key: Expected nothing at valueOf, got number'],
  ],
  [{ 'x-y': 1 }, objectOf({}, isString), ['wrong_type: Expected string at ["x-y"], got number']],
  [
    JSON.parse('{"__proto__":"x"}'),
    n.recordOf(isString, isNumber),
    ['wrong_type: Expected number at __proto__, got string'],
  ],
  [
    { c: 1 },
    n.recordOf(literal('a', 'b'), isNumber),
    ['wrong_key: Expected "a" or "b" at c, got string'],
  ],
  [
    {},
    objectOf({ [Symbol('s')]: isNumber }),
    ['missing_key: Expected number at [Symbol(s)], got nothing'],
  ],
  [[], objectOf({}), ['wrong_type: Expected object, got array']],
  [['a'], n.tupleOf([isString, isNumber]), ['missing_key: Expected number at [1], got nothing']],
  [['a', 1], n.tupleOf([isString]), ['unknown_key: Expected nothing at [1], got number']],
  [new Set(['a', 1]), n.setOf(isString), ['wrong_type: Expected string at [1], got number']],
  [
    new Map([['k', 1]]),
    n.mapOf(isString, isString),
    ['wrong_type: Expected string at k, got number'],
  ],
  [
    Object.create(Map.prototype),
    n.mapOf(isString, isString),
    ['wrong_type: Expected Map, got object'],
  ],
  [1, n.instanceOf(Date), ['wrong_type: Expected Date, got number']],
  ['c', literal('a', 1), ['wrong_value: Expected "a" or 1, got string']],
  [
    'a',
    n.refine(isString, n.minLength(2)),
    ['failed_rule: Expected length of at least 2, got string'],
  ],
  [
    '',
    n.refine(isString, n.minLength(1), (text) => text[0].trim()),
    ['failed_rule: Expected length of at least 1, got string'],
  ],
  [
    1,
    function isEven() {
      return false;
    },
    ['wrong_type: Expected isEven, got number'],
  ],
  [
    1,
    Object.defineProperty(() => false, 'name', { value: Symbol() }),
    ['wrong_type: Expected valid value, got number'],
  ],
  [{ a: [() => 1] }, n.isJsonValue, ['wrong_type: Expected JSON value at a[0], got function']],
  [
    1,
    n.isIntersection(objectOf({ a: isString }), objectOf({ b: isString })),
    ['wrong_type: Expected object, got number'],
  ],
  [
    { a: { b: 1 } },
    objectOf({ a: n.nullish(objectOf({ b: isString })) }),
    ['wrong_type: Expected string at a.b, got number'],
  ],
  [{ t: 'a', n: '' }, shapes, ['wrong_type: Expected number at n, got string']],
  [{ t: 'c' }, shapes, ['wrong_tag: Expected "a" or "b" at t, got string']],
  [null, shapes, ['wrong_type: Expected object, got null']],
  [true, isUnion(isString, isNumber), ['wrong_type: Expected string or number, got boolean']],
  [1, isUnion(), ['wrong_type: Expected never, got number']],
  [
    'a',
    isUnion(isNumber, n.refine(isString, n.minLength(2))),
    ['failed_rule: Expected length of at least 2, got string'],
  ],
  [
    { b: [1] },
    isUnion(isString, objectOf({ a: isString }), objectOf({ b: arrayOf(isString) })),
    ['wrong_type: Expected string at b[0], got number'],
  ],
  [
    { c: 1 },
    isUnion(objectOf({ a: isString, b: isString }), objectOf({ c: isNumber, d: isString })),
    ['missing_key: Expected string at d, got nothing'],
  ],
  [1, n.named(objectOf({ a: isString }), 'User'), ['wrong_type: Expected User, got number']],
  [
    { a: 1 },
    n.named(objectOf({ a: isString }), 'User'),
    ['wrong_type: Expected string at a, got number'],
  ],
  [{}, objectOf({ a: n.withMessage(isString, 'Give an a') }), ['missing_key: Give an a']],
  [
    'a',
    n.withMessage(n.refine(isString, n.withMessage(n.minLength(2), 'inner')), 'outer'),
    ['failed_rule: inner'],
  ],
  ['a', isUnion(literal(''), n.withMessage(n.isEmail, 'Bad email')), ['wrong_type: Bad email']],
])('case %#: %j', (value, guard, expected) => {
  expect(lines(value, guard)).toEqual(expected);
});

test('the list is empty exactly when the guard passes, and each path leads into the value', () => {
  forCases((guard, values) => {
    for (const value of values) {
      const issues = explain(value, guard);
      expect(issues.length === 0).toBe(guard(value));
      // These two come only from a walk that found nothing.
      expect(
        issues.filter(({ code, expected }) => code === 'too_deep' || expected === 'valid value'),
      ).toEqual([]);
    }
  });
});

test('a passing value costs one run of the guard', () => {
  const item = counting(isString);
  for (const read of [explain, n.validate, n.parse, n.assertIs]) read(['a'], arrayOf(item));
  expect(item.calls).toBe(4);
});

test('the walk stops at the cap', () => {
  const item = counting(isString);
  expect(explain(new Array(2 ** 32 - 1), arrayOf(item))).toHaveLength(100);
  expect(item.calls).toBeLessThan(500);
  expect(
    [3, 0].map((maxIssues) => explain([1, 1, 1, 1], n.areStrings, { maxIssues }).length),
  ).toEqual([3, 1]);
});

test('the message option rewords, and sees the rule', () => {
  const guard = objectOf({ a: n.refine(isString, n.minLength(3)), b: isNumber });
  const message = (issue, rule) =>
    rule && `${issue.path}: mindestens ${rule.operand} (${rule.name})`;
  expect(explain({ a: '', b: '' }, guard, { message }).map((issue) => issue.message)).toEqual([
    'a: mindestens 3 (minLength)',
    'Expected number at b, got string',
  ]);
});

test('messages hold no content, and quote and cut keys', () => {
  const key = `line\n${'k'.repeat(1e6)}`;
  const [issue] = explain({ [key]: 'secret' }, n.recordOf(isString, isNumber));
  expect(issue.path).toEqual([key]);
  expect(issue.message).toBe(`Expected number at ["line\\n${'k'.repeat(55)}…"], got string`);
});

describe('limits', () => {
  const isChain = objectOf({ next: n.optional(n.lazy(() => isChain)), n: n.optional(isNumber) });
  const chain = (levels, leaf) => nested(levels, leaf, (next) => ({ next }));

  test('a bad leaf at the last allowed level is found, under many wrappers', () => {
    const isDeep = n.lazy(() =>
      isUnion(isNumber, n.named(objectOf({ a: n.nullable(arrayOf(isDeep)) }), 'A')),
    );
    const [issue, ...more] = explain(
      nested(999, 'x', (inner) => ({ a: [inner] })),
      isDeep,
    );
    expect([issue.code, issue.path.length, more]).toEqual(['wrong_type', 1998, []]);
    expect(issue.message.length).toBeLessThan(300);
  });

  test('deeper input is too_deep', () => {
    const codes = (...args) => explain(...args).map(({ code }) => code);
    expect(codes(chain(100_000, {}), isChain)).toEqual(['too_deep']);
    expect(codes(chain(100_000, {}), n.isJsonValue)).toEqual(['too_deep']);
    expect(thrownBy(() => n.assertIsJsonValue(chain(1001, {}))).issues[0].code).toBe('too_deep');
    const isEither = n.lazy(() => isUnion(objectOf({ next: isEither }), n.isUnknown));
    expect(codes(chain(2000, {}), isEither)).toEqual(['too_deep']);
  });

  test('a cycle ends, and only JSON refuses it', () => {
    const loop = { n: 'x' };
    loop.next = loop;
    expect(explain(loop, isChain).map(({ path }) => path.at(-1))).toEqual(['n', 'n']);
    expect(lines(loop, n.isJsonValue)).toEqual([
      'wrong_type: Expected no cycle at next, got object',
    ]);
  });

  test('overlapping recursive unions take linear work', () => {
    const leaf = counting(n.isNull);
    const next = n.lazy(() => isNode);
    const isNode = isUnion(
      leaf,
      ...['a', 'b', 'c'].map((key) => objectOf({ next, [key]: n.optional(isString) })),
    );
    const issues = explain(chain(40, 'bad'), isNode);
    expect(issues.map(({ path }) => path.length)).toEqual([40]);
    expect(leaf.calls).toBeLessThan(40_000);
  });

  test('shared references take linear work', () => {
    const isPair = n.lazy(() => isUnion(n.isNull, n.tupleOf([isPair, isPair])));
    expect(
      explain(
        nested(200, [null, 1], (inner) => [inner, inner]),
        isPair,
      )[0].path,
    ).toHaveLength(201);
  });

  test('a huge buffer is refused without listing its keys', () => {
    expect(lines(Buffer.alloc(1e7), n.strictObjectOf({}))).toEqual([
      'wrong_type: Expected record, got object',
    ]);
  });
});

test('a guard from the CommonJS build gives the same issues', () => {
  const build = (from) => {
    const tree = from.lazy(() =>
      from.objectOf({ kids: from.arrayOf(tree), data: from.isJsonValue }),
    );
    return from.isUnion(tree, from.setOf(from.isDate));
  };
  const other = createRequire(import.meta.url)('narrowly');
  expect(other.isString).not.toBe(isString);
  for (const value of [
    { kids: [{ kids: 1 }], data: [NaN] },
    nested(2000, 1, (kid) => ({ kids: [kid], data: 1 })),
  ]) {
    expect(explain(value, build(other))).toEqual(explain(value, build(n)));
  }
});

test('messages stay right in a minified bundle', () => {
  const contents = `import * as n from 'narrowly'; result = n.explain({ a: 1, b: [''] }, n.objectOf({ a: n.isUuid, b: n.arrayOf(n.refine(n.isString, n.minLength(1))) }));`;
  const text = bundle(contents);
  expect(
    new Function(`let result; ${text}; return result`)().map(({ message }) => message),
  ).toEqual([
    'Expected UUID at a, got number',
    'Expected length of at least 1 at b[0], got string',
  ]);
});

describe('large guards', () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `n${index}`);
  const FEW = `${names
    .slice(0, 12)
    .map((name) => `"${name}"`)
    .join(' or ')} or 9988 more`;

  test.each([
    ['literals', () => literal(...names), 'x'],
    ['members', () => isUnion(...names.map((name) => literal(name))), 'x'],
    [
      'nested unions',
      () => names.map((name) => literal(name)).reduce((a, b) => isUnion(a, b)),
      'x',
    ],
    ['tags', () => isUnion(...names.map((name) => objectOf({ t: literal(name) }))), { t: 'x' }],
  ])('of 10,000 %s, an issue names the first few', (_, make, value) => {
    expect(explain([value], arrayOf(make())).map(({ expected }) => expected)).toEqual([FEW]);
  });

  test('a deep guard is not asked again at every level', () => {
    const leaf = counting(isNumber);
    const guard = nested(500, leaf, (a) => objectOf({ a }));
    expect(
      explain(
        nested(500, '', (a) => ({ a })),
        guard,
      )[0].path,
    ).toHaveLength(500);
    expect(leaf.calls).toBeLessThan(20);
  });

  test.each([
    ['notes', (inner) => n.withMessage(inner, 'Bad')],
    ['intersections', (inner) => n.isIntersection(inner, n.isUnknown)],
    ['rules', (inner) => n.refine(inner, n.isUnknown)],
  ])('4,000 nested %s need no stack', (_, wrap) => {
    const guard = arrayOf(
      nested(
        4000,
        n.lazy(() => isNumber),
        wrap,
      ),
    );
    expect(explain([1, ''], guard)).toMatchObject([{ path: [1], expected: 'number' }]);
  });

  test('unions whose members share a part go through it once', () => {
    const leaf = counting(isNumber);
    const guard = nested(60, leaf, (a) =>
      isUnion(objectOf({ id: isString, a }), objectOf({ id: isNumber, a })),
    );
    expect(
      explain(
        nested(60, '', (a) => ({ id: 1, a })),
        guard,
      ).map(({ path }) => path.length),
    ).toEqual([60]);
    expect(leaf.calls).toBeLessThan(1000);
  });
});

describe('the real fault', () => {
  const isDeep = n.lazy(
    () => isUnion(isNumber, n.withMessage(objectOf({ a: n.optional(isDeep) }), 'Bad')),
    { maxDepth: Infinity },
  );

  test.each([1500, 10_000])(
    'is found %i levels down, whatever the stack allows',
    async (levels) => {
      const value = nested(levels, 'x', (a) => ({ a }));
      const rejected = await n.parseAsync(value, isDeep).catch(({ issues }) => issues);
      for (const issues of [explain(value, isDeep), rejected])
        expect(issues.map(({ code, path }) => [code, path.length])).toEqual([
          ['wrong_type', levels],
        ]);
    },
  );

  test('is found among kids that point back at their parent', () => {
    const isParent = objectOf({ kids: arrayOf(n.lazy(() => isKid)) });
    const age = counting(isNumber);
    const isKid = objectOf({ age, parent: isParent });
    const parent = { kids: [] };
    for (let index = 0; index < 2000; index++) parent.kids.push({ age: 1, parent });
    parent.kids[1999].age = '';
    const issues = explain(parent, isParent);
    expect(issues.map(({ code, path }) => [code, ...path.slice(-2)])).toEqual([
      ['wrong_type', 1999, 'age'],
    ]);
    expect(age.calls).toBeLessThan(40_000);
  });

  test('comes as often as a bad object does, outside recursion', () => {
    const bad = { t: 'a' };
    expect(explain([bad, bad], arrayOf(shapes))).toHaveLength(2);
  });

  test('comes without a cap too', () => {
    const all = { maxIssues: Infinity };
    expect(explain({ a: Array(150_000) }, objectOf({ a: n.areNumbers }), all)).toHaveLength(
      150_000,
    );
  });
});
