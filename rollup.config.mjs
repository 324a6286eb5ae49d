import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';
import { entryFiles } from './scripts/entries.mjs';
import { partsOfRoot } from './scripts/parts-of-root.mjs';
import { writeStamps } from './scripts/write-stamps.mjs';

const COMPILED = '.cache/tsc';

const input = Object.fromEntries(entryFiles.map((name) => [name, `${COMPILED}/${name}.js`]));

/** These are no factories: a call may be there only to throw, or to run a user's own steps. */
const RUNS_A_VALUE = /[\\/](try-)?convert\.js$/;

/** Lets a user's bundler drop an unused guard. `tsc` would lose the comment on an overload. */
const markFactories = {
  name: 'mark-factories',
  transform: (code, id) =>
    /[\\/](composers|rules|compile|specialize|convert)[\\/][\w-]+\.js$/.test(id) &&
    !RUNS_A_VALUE.test(id)
      ? code.replace(/^export function /gm, '/* @__NO_SIDE_EFFECTS__ */\n$&')
      : null,
};

/** `globals.ts` holds declarations only. */
function onwarn(warning, warn) {
  if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
}

/**
 * Left alone, Rollup would split the root by which entries use each part, and would have an entry
 * export what it shares with another.
 */
const SHARED = {
  root: /tsc[\\/](index\.js|(core|predicates|rules|composers|inspect|match)[\\/])/,
  'type-check': /tsc[\\/]compat[\\/]type-check[\\/](?!index|as-object|register-global|globals)/,
};

/** Node reads every comment on each start. Names, lines and the notes for bundlers stay. */
const dropComments = {
  name: 'drop-comments',
  renderChunk: (code) => transformSync(code).code,
};

const fewFiles = {
  plugins: [dropComments],
  chunkFileNames: 'shared/[name].js',
  manualChunks: (id) => Object.keys(SHARED).find((name) => SHARED[name].test(id)),
};

/** What the `browser` field of package.json has a user's bundler do. */
const withoutUrlGrammar = {
  name: 'without-url-grammar',
  resolveId(id, importer) {
    return id.endsWith('/url/parser.js')
      ? this.resolve(id.replace('parser', 'platform'), importer)
      : null;
  },
};

/** The files for a script tag have no converters, so nobody can pass one by mistake. */
const withoutTwins = {
  name: 'without-twins',
  load: (id) => (/[\\/]twins\.js$/.test(id) ? 'export function refuseConverter() {}' : null),
};

const minified = (entry, file, options) => ({
  input: `${COMPILED}/${entry}.js`,
  output: { file: `dist/${file}`, generatedCode: { preset: 'es2015', symbols: false }, ...options },
  plugins: [
    partsOfRoot(COMPILED),
    withoutUrlGrammar,
    withoutTwins,
    terser({ ecma: 2020, module: options.format === 'es', compress: { passes: 2 } }),
  ],
});

const modules = [
  {
    input,
    onwarn,
    plugins: [markFactories, writeStamps],
    output: [
      // For bundlers, one module per source file.
      { dir: 'dist/esm', format: 'es', preserveModules: true, preserveModulesRoot: COMPILED },
      // For Node, a few files, which load many times faster.
      { dir: 'dist/node', format: 'es', ...fewFiles },
      { dir: 'dist/cjs', format: 'cjs', esModule: true, ...fewFiles },
    ],
  },
  {
    input: `${COMPILED}-cli/cli/main.js`,
    external: [/^node:/, 'ts-morph'],
    output: {
      dir: 'dist/cli',
      chunkFileNames: '[name].js',
      banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
    },
  },
];

const browserFiles = [
  minified('index', 'index.min.mjs', { format: 'es' }),
  minified('index', 'index.min.js', { format: 'iife', name: 'Narrowly' }),
  minified('guards', 'guards.min.js', { format: 'iife', name: 'Narrowly' }),
  minified('predicates', 'predicates.min.js', { format: 'iife', name: 'Narrowly' }),
  minified('register-global', 'register-global.min.js', { format: 'iife' }),
];

export default ({ configBrowser }) => (configBrowser ? browserFiles : modules);
