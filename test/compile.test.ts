import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import * as n from 'narrowly';
import { compile, precompiled } from 'narrowly/compile';
import { expect, test } from 'vitest';
import { describeInChromium } from './support/browser.js';
import { thrownBy } from './support/helpers.js';

test('it keeps the node, and so composes, explains and compiles again', () => {
  const plain = n.objectOf({ id: n.isNumber, nick: compile(n.optional(n.isString)) });
  const fast = compile(plain);
  expect([fast['~node'] === plain['~node'], compile(fast) === fast]).toEqual([true, true]);
  expect(n.explain({ nick: 1 }, fast)).toEqual(n.explain({ nick: 1 }, plain));
  expect([[{ id: 1 }], [{}]].map(compile(n.arrayOf(fast)))).toEqual([true, false]);
  expect(n.pick(fast, ['nick'])({})).toBe(true);
  expect(thrownBy(() => compile(undefined)).message).toBe('compile needs a guard, got undefined');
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
