import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { bodyOf, IMPORTS, REQUIRES, SPED_UP } from './program.js';

// An application with the package in its node_modules, so that `sideEffects` is read.
const HOME = resolve('.cache/register');
rmSync(HOME, { recursive: true, force: true });
mkdirSync(`${HOME}/node_modules`, { recursive: true });
writeFileSync(`${HOME}/package.json`, '{}');
symlinkSync(resolve('.'), `${HOME}/node_modules/narrowly`, 'junction');

const withEsbuild = (entry) =>
  buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false }).outputFiles[0].text;

async function withVite(entry) {
  const { output } = await build({
    root: HOME,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, modulePreload: false, rollupOptions: { input: entry } },
  });
  return output[0].code;
}

async function withWebpack(entry) {
  const output = { path: HOME, filename: 'webpack.js' };
  // The minifier takes seconds, and drops no module.
  const optimization = { minimize: false };
  const stats = await promisify(webpack)({ mode: 'production', entry, output, optimization });
  expect(stats.toJson().errors).toEqual([]);
  return readFileSync(`${HOME}/webpack.js`, 'utf8');
}

describe.each(['compile', 'specialize'])('narrowly/%s/register survives', (way) => {
  const SOURCES = {
    mjs: `import 'narrowly/${way}/register'; ${IMPORTS}`,
    cjs: `require('narrowly/${way}/register'); ${REQUIRES}`,
  };

  test.each([
    ['esbuild', 'mjs', withEsbuild],
    ['esbuild', 'cjs', withEsbuild],
    ['Vite', 'mjs', withVite],
    ['webpack', 'mjs', withWebpack],
    ['webpack', 'cjs', withWebpack],
  ])('%s, from a .%s file', async (_, extension, bundle) => {
    const entry = `${HOME}/main.${extension}`;
    writeFileSync(entry, SOURCES[extension] + bodyOf());
    const input = await bundle(entry);
    expect(JSON.parse(execFileSync(process.execPath, { input }))).toEqual(SPED_UP[way]);
  });
});
