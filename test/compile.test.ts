import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import * as n from 'narrowly';
import { compile, precompiled } from 'narrowly/compile';
import { describe, expect, test } from 'vitest';
import { forCases } from './support/arbitraries.js';
import { describeInChromium } from './support/browser.js';
import { counting, foreign, local, nested, thrownBy } from './support/helpers.js';

const agree = (guard, values) => expect(values.map(compile(guard))).toEqual(values.map(guard));

test('compiled and plain always agree', () => {
  let passes = 0;
  forCases((guard, values) => {
    expect(compile(guard)).not.toBe(guard);
    agree(guard, values);
    passes += values.filter(guard).length;
  });
  expect(passes).toBeGreaterThan(1500);
});

test('every predicate and rule agrees on every sample, alone and as a field', () => {
  const values = [...local, ...foreign].map((row) => row[2]);
  const rules = [
    ...['minLength', 'maxLength', 'exactLength', 'minSize', 'maxSize', 'multipleOf'].map((name) =>
      n[name](1),
    ),
    ...['atLeast', 'atMost', 'greaterThan', 'lessThan'].flatMap((name) =>
      [1, -1.5, 1n, Infinity, new Date(0)].map(n[name]),
    ),
    ...[n.startsWith('a'), n.endsWith('a'), n.includes('a'), n.matches(/a/), n.uniqueItems],
  ];
  const guards = [
    ...Object.values(n).filter((guard) => guard['~node']),
    ...rules.map((rule) => n.refine(n.isUnknown, rule)),
    ...[n.objectOf({}), n.strictObjectOf({}), n.recordOf(n.isString, n.isUnknown)],
    ...[n.setOf(n.isUnknown), n.mapOf(n.isUnknown, n.isUnknown), n.hasKey('length')],
  ];
  for (const guard of guards) {
    agree(guard, values);
    agree(n.objectOf({ a: guard }), [{}, ...values.map((a) => ({ a }))]);
  }
});

test('it keeps the node, and so composes, explains and compiles again', () => {
  const plain = n.objectOf({ id: n.isNumber, nick: compile(n.optional(n.isString)) });
  const fast = compile(plain);
  expect([fast['~node'] === plain['~node'], compile(fast) === fast]).toEqual([true, true]);
  expect(n.explain({ nick: 1 }, fast)).toEqual(n.explain({ nick: 1 }, plain));
  expect([[{ id: 1 }], [{}]].map(compile(n.arrayOf(fast)))).toEqual([true, false]);
  expect(n.pick(fast, ['nick'])({})).toBe(true);
  expect(thrownBy(() => compile(undefined)).message).toBe('compile needs a guard, got undefined');
});

describe('what a guard holds stays data', () => {
  const texts = [
    '"',
    "'",
    '`${x}`',
    '\\',
    '\n',
    '\u2028',
    '\ud800',
    '*/',
    '$&',
    '"]; throw 1; ["',
    '__proto__',
  ];

  test.each([...texts, Symbol('"')])('the key %j', (key) => {
    const shape = Object.fromEntries([[key, n.isNumber]]);
    const values = [1, 'a'].map((item) => Object.fromEntries([[key, item]]));
    for (const guard of [n.objectOf(shape), n.strictObjectOf(shape), n.hasKey(key, n.isNumber)])
      expect([...values, {}].map(compile(guard))).toEqual([true, false, false]);
  });

  test('literals and tags, in short lists and long', () => {
    const odd = [...texts, Symbol('a'), -5n, -0, 1e21, -Infinity, undefined, null];
    const many = Array.from({ length: 40 }, (_, index) => index + 1);
    for (const list of [odd, [...odd, NaN], [...odd, ...many]]) {
      expect([...list, 'other'].map(compile(n.literal(...list)))).toEqual([
        ...list.map(() => true),
        false,
      ]);
      const union = n.isUnion(
        ...list.map((tag, at) => n.objectOf({ tag: n.literal(tag), at: n.literal(at) })),
      );
      agree(union, [
        { at: list.indexOf(undefined) },
        ...list.flatMap((tag, at) => [
          { tag, at },
          { tag, at: -1 },
        ]),
      ]);
    }
  });

  test('a name proves nothing', () => {
    const isString = (value) => value === 1;
    const hostile = Object.defineProperty(() => true, 'name', { value: '){throw 1}' });
    agree(n.tupleOf([isString, n.createTypeGuard(isString, 'string'), n.named(hostile, 'never')]), [
      [1, 1, 1],
      ['a', 'a', 1],
    ]);
  });
});

test('a key that Object.prototype gains later still counts as missing', () => {
  const guard = compile(
    n.arrayOf(n.objectOf({ isAdmin: n.isTrue, level: n.optional(n.isString) })),
  );
  for (let round = 0; round < 50_000; round++) guard([{ isAdmin: true }]);
  Object.assign(Object.prototype, { isAdmin: true, level: 1 });
  const answers = [[{}], [{ isAdmin: true }]].map(guard);
  delete Object.prototype.isAdmin;
  delete Object.prototype.level;
  expect(answers).toEqual([false, true]);
});

test('a getter of a class cannot hide a surplus key', () => {
  class Row {
    extra = 1;
    get id() {
      return 1;
    }
  }
  expect(compile(n.strictObjectOf({ id: n.isNumber }))(new Row())).toBe(false);
});

test('a shared guard is written once, and a huge one is split', () => {
  const pair = nested(40, n.isNumber, (inner) =>
    n.objectOf({ a: n.optional(inner), b: n.optional(inner) }),
  );
  agree(pair, [{ a: { b: {} } }, { b: { a: 1 } }]);
  const deep = nested(900, n.isNumber, (inner) => n.arrayOf(inner));
  agree(
    deep,
    [1, 'a'].map((end) => nested(900, end, (inner) => [inner])),
  );
  const keys = Array.from({ length: 5000 }, (_, index) => `k${index}`);
  const wide = n.strictObjectOf(Object.fromEntries(keys.map((key) => [key, n.areNumbers])));
  const good = Object.fromEntries(keys.map((key) => [key, [1]]));
  agree(wide, [good, { ...good, k4999: ['a'] }, { ...good, more: [] }]);
});

describe('recursion', () => {
  const chain = (levels, end) => nested(levels, end, (next) => ({ next }));

  test('has the same depth and cycles, also when compiled inside its own definition', () => {
    const plain = n.objectOf({ next: n.optional(n.lazy(() => plain)) });
    const fast = compile(n.objectOf({ next: n.optional(n.lazy(() => fast)) }));
    const ring = {};
    ring.next = ring;
    const values = [chain(1000, {}), chain(1001, {}), chain(100_000, {}), chain(9, 1), ring];
    expect(values.map(plain)).toEqual([true, false, false, false, true]);
    expect(values.map(fast)).toEqual(values.map(plain));
    agree(n.not(plain), values);
    agree(createRequire(import.meta.url)('narrowly').not(plain), values);
  });

  test('keeps maxDepth, and takes a lazy that builds a guard at each level', () => {
    const level = () => n.objectOf({ next: n.optional(n.lazy(level, { maxDepth: 3 })) });
    expect([chain(3, {}), chain(4, {})].map(compile(level()))).toEqual([true, false]);
  });

  test('is linear on overlapping unions', () => {
    const end = counting(n.isNull);
    const next = n.lazy(() => union);
    const union = n.isUnion(end, n.objectOf({ next }), n.objectOf({ next }));
    expect([compile(union)(chain(40, 1)), end.calls < 5000]).toEqual([false, true]);
  });
});

test('precompiled gives a function the node of a guard', () => {
  const guard = precompiled(n.isString, (value) => typeof value === 'string');
  expect(n.explain(1, guard)).toEqual(n.explain(1, n.isString));
});

const REFUSED = `import { isNumber, objectOf } from 'narrowly';
  import { compile } from 'narrowly/compile';
  let tries = 0;
  globalThis.Function = new Proxy(Function, { apply: (...all) => (tries++, Reflect.apply(...all)) });
  const guards = [objectOf({ a: isNumber }), objectOf({ b: isNumber })];
  globalThis.result = [guards.map((guard) => compile(guard) === guard), tries];`;

test('where Node refuses code generation, it tries once and gives the guard back', () => {
  const output = execFileSync(process.execPath, [
    '--disallow-code-generation-from-strings',
    '--input-type=module',
    '--eval',
    `${REFUSED} console.log(JSON.stringify(result));`,
  ]);
  expect(JSON.parse(output)).toEqual([[true, true], 1]);
});

describeInChromium('under a strict policy', (open) => {
  test('it tries once and gives the guard back', async () => {
    const [script] = buildSync({
      stdin: { contents: REFUSED, resolveDir: '.' },
      bundle: true,
      write: false,
    }).outputFiles;
    const { page, errors, violations } = await open({
      '/index.html': '<script src="/main.js"></script>',
      '/main.js': script.text,
    });
    expect([await page.evaluate('result'), errors]).toEqual([[[true, true], 1], []]);
    expect((await violations()).length).toBe(1);
  });
});
