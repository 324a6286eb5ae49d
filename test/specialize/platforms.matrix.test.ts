import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { minify } from 'terser';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { describeInChromium } from '../support/browser.js';
import { rollUp } from '../support/bundle.js';

const FOLDER = resolve('.cache/specialize');
mkdirSync(FOLDER, { recursive: true });

const GUARD = `import { arrayOf, isNumber, isString, objectOf, optional } from 'narrowly';
  const isUser = objectOf({ id: isNumber, name: isString, tags: arrayOf(isString), nick: optional(isString) });
  globalThis.isUser = isUser;`;

const ENTRY = JSON.stringify(resolve('dist/esm/specialize/index.js'));

/** Checks 4,000 values, half of them good, and counts those that the plain guard saw. */
const PROGRAM = `${GUARD}
  import { specialize } from ${ENTRY};
  let plainCalls = 0;
  const guard = specialize(Object.assign((value) => (plainCalls++, isUser(value)), isUser));
  const users = Array.from({ length: 4000 }, (_, id) => ({ id, name: '', tags: [id % 2 || 'a'] }));
  globalThis.result = [users.filter(guard).length, plainCalls];`;

const RESULT = [2000, 999];

const withEsbuild = (contents) =>
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, write: false })
    .outputFiles[0].text;

async function withRollup(source) {
  const { code } = await rollUp(source);
  return (await minify(code, { module: true, ecma: 2020, compress: { passes: 2 } })).code;
}

async function withWebpack(source) {
  writeFileSync(`${FOLDER}/entry.mjs`, source);
  const stats = await promisify(webpack)({
    mode: 'production',
    entry: `${FOLDER}/entry.mjs`,
    output: { path: FOLDER, filename: 'webpack.js' },
  });
  expect(stats.toJson().errors).toEqual([]);
  return readFileSync(`${FOLDER}/webpack.js`, 'utf8');
}

const SOURCE = readFileSync('src/specialize/internal/stamps.ts', 'utf8');
const STAMPS = [...SOURCE.matchAll(/stamp\(\s*(\d+)/g)].reduce((sum, [, count]) => sum + +count, 0);

describe.each([
  ['esbuild', withEsbuild],
  ['Rollup with terser', withRollup],
  ['webpack', withWebpack],
])('bundled by %s', (_, bundle) => {
  test('every stamp survives within the budgets, and none without the import', async () => {
    const without = await bundle(GUARD);
    const code = await bundle(
      `${GUARD} import { specialize } from ${ENTRY}; globalThis.specialize = specialize;`,
    );
    // A factory is an arrow with several parameters that returns another arrow.
    const factoriesIn = (text) => text.match(/,[\w$]+\)=>([\w$]+|\([\w$,]+\))=>/g)?.length ?? 0;
    expect(STAMPS).toBeGreaterThan(500);
    expect(factoriesIn(code)).toBeGreaterThanOrEqual(STAMPS);
    expect(factoriesIn(without)).toBeLessThan(3);
    expect(code.length - without.length).toBeLessThanOrEqual(45_000);
    const gzipped = (text) => gzipSync(text, { level: 9 }).length;
    expect(gzipped(code) - gzipped(without)).toBeLessThanOrEqual(2400);
  });

  test('it turns hot where code generation is refused', async () => {
    const context = {};
    runInNewContext(await bundle(PROGRAM), context, { contextCodeGeneration: { strings: false } });
    expect(context.result).toEqual(RESULT);
  });
});

test("Node's own builds hold the stamps too", () => {
  const output = execFileSync(process.execPath, [
    '--disallow-code-generation-from-strings',
    '--input-type=module',
    '--eval',
    `${PROGRAM.replace(ENTRY, '"narrowly/specialize"')} console.log(JSON.stringify(result));`,
  ]);
  expect(JSON.parse(output)).toEqual(RESULT);
  const { specialize } = createRequire(import.meta.url)('narrowly/specialize');
  const { arrayOf, isNumber } = createRequire(import.meta.url)('narrowly');
  expect(specialize(arrayOf(isNumber))(Array(2000).fill(1))).toBe(true);
});

test('it turns hot in workerd, which refuses code generation', () => {
  writeFileSync(
    `${FOLDER}/worker.js`,
    `export default { test() {
      ${withEsbuild(PROGRAM)}
      let refusal;
      try { Function(''); } catch (error) { refusal = error.name; }
      console.log(JSON.stringify([result, refusal]));
    } };`,
  );
  // `workerd test` opens no socket.
  writeFileSync(
    `${FOLDER}/config.capnp`,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-01-01",
    ))]);`,
  );
  const binary = createRequire(import.meta.url)('workerd').default;
  const { status, stdout, stderr } = spawnSync(binary, ['test', `${FOLDER}/config.capnp`], {
    encoding: 'utf8',
  });
  expect(stdout + stderr).toContain(JSON.stringify([RESULT, 'EvalError']));
  expect(status).toBe(0);
});

describeInChromium('under a strict policy', (open) => {
  test('it turns hot with no violation', async () => {
    const { page, errors, violations } = await open({
      '/index.html': '<script src="/main.js"></script>',
      '/main.js': withEsbuild(PROGRAM),
    });
    expect([await page.evaluate('result'), errors, await violations()]).toEqual([RESULT, [], []]);
  });
});
