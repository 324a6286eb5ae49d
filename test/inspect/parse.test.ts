import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import * as n from 'narrowly';
import { minify } from 'terser';
import { describe, expect, test, vi } from 'vitest';
import { isQuick, scaled } from '../support/effort.js';
import { cases } from '../support/arbitraries.js';
import fc from 'fast-check';
import { rollUp } from '../support/bundle.js';
import { counting, nested, thrownBy } from '../support/helpers.js';

const isUser = n.objectOf({ age: n.isNumber });

test('parse and validate give back the same value', () => {
  const user = { age: 1, more: true };
  expect(n.parse(user, isUser)).toBe(user);
  expect(n.validate(user, isUser).value).toBe(user);
  expect(n.validate({}, isUser)).toEqual({ ok: false, issues: n.explain({}, isUser) });
});

test.each(['parse', 'assertIs', 'strip'])('%s takes a label, a status and a message', (name) => {
  const error = thrownBy(() => n[name]({ age: '' }, isUser, { label: 'user', status: 422 }));
  expect(error).toBeInstanceOf(n.GuardError);
  expect(error).toMatchObject({
    message: 'Expected number at user.age, got string',
    status: 422,
    statusCode: 422,
    issues: [{ path: ['age'] }],
  });
  expect(thrownBy(() => n[name](1, isUser))).not.toHaveProperty('status');
  expect(() => n[name](1, isUser, 'No user')).toThrow('No user');
  expect(() => n[name](1, undefined)).toThrow(`${name} needs a guard, got undefined`);
});

describe('parseAsync', () => {
  const rows = Array.from({ length: 20_000 }, (_, age) => ({ age }));

  test('agrees with validate', async () => {
    for (const { guard, values } of fc.sample(cases(), { seed: 1, numRuns: scaled(1000) })) {
      for (const value of values) {
        const issues = await n.parseAsync(value, guard).then(
          () => [],
          (error) => error.issues,
        );
        expect(issues).toEqual(n.explain(value, guard));
      }
    }
  });

  test.each([
    ['a nested array', n.objectOf({ pages: n.arrayOf(n.nullable(n.arrayOf(isUser))) })],
    ['a JSON value', n.isJsonValue],
  ])('lets a timer run inside %s', async (_, guard) => {
    const timer = vi.fn();
    const value = { pages: [rows] };
    setTimeout(timer);
    expect(await n.parseAsync(value, guard)).toBe(value);
    expect(timer).toHaveBeenCalled();
  });

  test('stops when its signal is aborted', async () => {
    const item = counting(isUser);
    const controller = new AbortController();
    const promise = n.parseAsync(rows, n.arrayOf(item), { signal: controller.signal });
    controller.abort('stop');
    await expect(promise).rejects.toBe('stop');
    expect(item.calls).toBeLessThan(1000);
    await expect(n.parseAsync(1, n.isNumber, { signal: controller.signal })).rejects.toBe('stop');
  });

  test('keeps the limits of the guard', async () => {
    const isEither = n.lazy(() => n.isUnion(n.arrayOf(isEither), n.isUnknown));
    await expect(
      n.parseAsync(
        nested(2000, [], (inner) => [inner]),
        isEither,
      ),
    ).rejects.toMatchObject({ issues: [{ code: 'too_deep' }] });
    const loop = [];
    loop.push(loop);
    expect(await n.parseAsync(loop, isEither)).toBe(loop);
  });
});

describe('warnUnless', () => {
  const contents = `import { isString, warnUnless } from 'narrowly'; globalThis.result = warnUnless(1, isString);`;
  const bundle = (options) =>
    buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      minify: true,
      write: false,
      ...options,
    }).outputFiles[0].text;

  test('logs the issues and returns the value', () => {
    const log = vi.fn();
    expect([n.warnUnless('a', n.isString, log), n.warnUnless(1, n.isString, log)]).toEqual([
      'a',
      1,
    ]);
    expect(log.mock.calls).toEqual([['Expected string, got number', n.explain(1, n.isString)]]);
  });

  test('runs no check in production', () => {
    const guard = counting(n.isString);
    vi.stubEnv('NODE_ENV', 'production');
    n.warnUnless(1, guard);
    vi.unstubAllEnvs();
    expect(guard.calls).toBe(0);
  });

  test('works where there is no process', () => {
    const context = { console: { warn: vi.fn() } };
    runInNewContext(bundle({ platform: 'neutral', format: 'iife' }), context);
    expect([context.result, context.console.warn.mock.calls]).toEqual([
      1,
      [['Expected string, got number']],
    ]);
  });

  test.skipIf(isQuick)('leaves a production bundle', async () => {
    expect(bundle({ define: { 'process.env.NODE_ENV': '"development"' } })).toContain('Expected');
    expect(bundle({ define: { 'process.env.NODE_ENV': '"production"' } })).not.toContain(
      'Expected',
    );
    const { code } = await rollUp(contents, (text) =>
      text.replaceAll('process.env.NODE_ENV', '"production"'),
    );
    // Rollup leaves every `try` to the minifier.
    expect((await minify(code, { module: true })).code).not.toContain('Expected');
  });
});
