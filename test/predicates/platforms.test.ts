// Which bundles carry the grammar that stands in for React Native's `URL`.
import { cpSync, existsSync, readFileSync, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import * as esbuild from 'esbuild';
import * as metro from 'metro-resolver';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import webpack from 'webpack';
import { workspace } from '../support/workspace.js';

const { home } = workspace({ 'package.json': '{}' });
const entry = join(home, 'main.mjs');
const installed = join(home, 'node_modules/narrowly');
writeFileSync(entry, `import { isUrl } from 'narrowly'; globalThis.isUrl = isUrl;`);
// A copy in place of the link, since bundlers treat a linked package as the user's own source.
unlinkSync(installed);
for (const path of ['package.json', 'dist/esm', 'dist/node', 'dist/cjs'])
  cpSync(path, join(installed, path), { recursive: true, filter: (file) => !file.endsWith('.ts') });

async function withEsbuild(options) {
  const settings = { entryPoints: [entry], bundle: true, write: false, format: 'iife' };
  return (await esbuild.build({ ...settings, ...options })).outputFiles[0].text;
}

async function withVite() {
  const lib = { entry, formats: ['iife'], name: 'app' };
  const settings = { root: home, configFile: false, logLevel: 'silent' };
  const [{ output }] = await vite.build({ ...settings, build: { lib, write: false } });
  return output[0].code;
}

async function withWebpack(options) {
  const stats = await promisify(webpack)({
    mode: 'production',
    optimization: { minimize: false },
    entry,
    output: { path: home, filename: 'out.js' },
    ...options,
  });
  expect(stats.toJson().errors).toEqual([]);
  return readFileSync(join(home, 'out.js'), 'utf8');
}

const NATIVE_FIELDS = ['react-native', 'browser', 'main'];

/** Metro's own resolver finds every module, and esbuild only joins them. */
function withMetro(settings) {
  const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));
  const context = {
    mainFields: NATIVE_FIELDS,
    sourceExts: ['js'],
    assetExts: new Set(),
    nodeModulesPaths: [],
    unstable_conditionNames: ['react-native'],
    unstable_conditionsByPlatform: {},
    doesFileExist: (path) => existsSync(path) && statSync(path).isFile(),
    fileSystemLookup: (path) =>
      existsSync(path)
        ? { exists: true, type: statSync(path).isFile() ? 'f' : 'd', realPath: path }
        : { exists: false },
    getPackage: (path) => (path === join(installed, 'package.json') ? packageJson : null),
    getPackageForModule: (path) =>
      path.startsWith(installed)
        ? { packageJson, rootPath: installed, packageRelativePath: relative(installed, path) }
        : null,
    isESMImport: true,
    ...settings,
  };
  const onResolve = ({ path, importer }) => ({
    path: importer
      ? metro.resolve({ ...context, originModulePath: importer }, path, 'ios').filePath
      : path,
  });
  const setup = (build) => build.onResolve({ filter: /./ }, onResolve);
  return withEsbuild({ plugins: [{ name: 'metro', setup }] });
}

/** What the bundle says of a URL that the fast path leaves alone, and of a near miss. */
function answersOf(code, Url) {
  const realm = { URL: Url };
  runInNewContext(code, realm);
  return ['ftp://[::1]/a', 'ftp://[::g]/a'].map(realm.isUrl);
}

/** React Native's class, which takes any text. */
class KeepsText {}

const hasGrammar = (code) => code.includes('IPv6 address');

test.each([
  ['esbuild', () => withEsbuild({ platform: 'browser' })],
  ['Vite', withVite],
  ['webpack', () => withWebpack({ target: 'web' })],
])('a bundle for browsers by %s leaves it out', async (_, bundle) => {
  const code = await bundle();
  expect(hasGrammar(code)).toBe(false);
  expect(answersOf(code, URL)).toEqual([true, false]);
});

test.each([
  ['Metro with package exports', () => withMetro({ unstable_enablePackageExports: true })],
  ['Metro without them', () => withMetro({ unstable_enablePackageExports: false })],
  ['webpack for React Native', () => withWebpack({ resolve: { aliasFields: NATIVE_FIELDS } })],
  ['esbuild for no platform', () => withEsbuild({ platform: 'neutral' })],
])('%s keeps it', async (_, bundle) => {
  const code = await bundle();
  expect(hasGrammar(code)).toBe(true);
  for (const Url of [URL, KeepsText, undefined])
    expect(answersOf(code, Url)).toEqual([true, false]);
});

test('the files for a script tag leave it out', () => {
  const code = `${readFileSync('dist/predicates.min.js', 'utf8')}; var isUrl = Narrowly.isUrl;`;
  expect(answersOf(code, URL)).toEqual([true, false]);
  expect(answersOf(code, undefined)).toEqual([false, false]);
});
