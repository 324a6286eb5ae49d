import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import * as n from 'narrowly';
import { compile, precompiled } from 'narrowly/compile';
import { describe, expect, test, vi } from 'vitest';
import { bunPath } from '../../bench/programs.js';
import { describeInChromium } from '../support/browser.js';
import { isQuick } from '../support/effort.js';
import { nested, thrownBy } from '../support/helpers.js';

test('it keeps the node, and so composes, explains and compiles again', () => {
  const plain = n.objectOf({ id: n.isNumber, nick: compile(n.optional(n.isString)) });
  const fast = compile(plain);
  expect([fast['~node'] === plain['~node'], compile(fast) === fast]).toEqual([true, true]);
  expect(n.explain({ nick: 1 }, fast)).toEqual(n.explain({ nick: 1 }, plain));
  expect([[{ id: 1 }], [{}]].map(compile(n.arrayOf(fast)))).toEqual([true, false]);
  expect(n.pick(fast, ['nick'])({})).toBe(true);
  expect(thrownBy(() => compile(undefined)).message).toBe('compile needs a guard, got undefined');
});

describe.skipIf(isQuick)('the source is linear in the guard', () => {
  function sourceLength(run) {
    const spy = vi.spyOn(globalThis, 'Function');
    run();
    const length = spy.mock.calls.flat().join('').length;
    spy.mockRestore();
    return length;
  }
  const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));
  const shapeOf = (size, make) => Object.fromEntries(listOf(size, (at) => [`k${at}`, make(at)]));

  test.each([
    ['shared parts', (size) => compile(nested(size, n.isNull, (a) => n.objectOf({ a, b: a })))],
    [
      'nested unions',
      (size) => compile(nested(size, n.isNull, (a) => n.isUnion(n.arrayOf(a), n.nullable(a)))),
    ],
    [
      'tagged members beside untagged ones',
      (size) =>
        compile(
          n.isUnion(
            ...listOf(size, (at) => n.objectOf({ tag: n.literal(at) })),
            ...listOf(size, (at) => n.hasKey(at)),
          ),
        ),
    ],
    [
      'lazy targets that reach the same part',
      (size) => {
        const part = n.objectOf(shapeOf(size, () => n.optional(n.isString)));
        const guard = n.objectOf(shapeOf(size, () => n.lazy(() => n.objectOf({ part }))));
        expect(compile(guard)(shapeOf(size, () => ({ part: {} })))).toBe(true);
      },
    ],
  ])('%s', (_, run) => {
    const [usual, fourfold] = [400, 1600].map((size) => sourceLength(() => run(size)));
    expect(fourfold / usual).toBeGreaterThan(3);
    expect(fourfold / usual).toBeLessThan(6);
  });
});

test('on Bun, which has a path of its own for strict objects, the answers are the same', () => {
  const output = execFileSync(bunPath, [
    '--eval',
    `import { isNumber, optional, strictObjectOf } from 'narrowly';
    import { compile } from 'narrowly/compile';
    const guard = compile(strictObjectOf({ a: isNumber, b: optional(isNumber) }));
    const hidden = Object.defineProperty({ b: 1, c: 1 }, 'a', { value: 1 });
    const values = [{ a: 1, b: 1 }, { b: 1, a: 1 }, { a: 1 }, { a: 1, c: 1 }, { a: 1, b: 1, c: 1 }, hidden];
    console.log(JSON.stringify(['line' in Error(), values.map(guard)]));`,
  ]);
  expect(JSON.parse(output)).toEqual([true, [true, true, true, false, false, false]]);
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
