// With code splitting, a chunk that several pages share runs before the code of any page. So a register
// entry that is imported at the top of a page comes too late for it. These are the ways that work.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';

const HOME = resolve('.cache/register-splitting');
rmSync(HOME, { recursive: true, force: true });
mkdirSync(`${HOME}/node_modules`, { recursive: true });
writeFileSync(`${HOME}/package.json`, '{ "type": "module" }');
symlinkSync(resolve('.'), `${HOME}/node_modules/narrowly`, 'junction');

const input = [`${HOME}/home.js`, `${HOME}/admin.js`];
const dir = `${HOME}/out`;

const ENTRIES = { narrowly: 'index', 'narrowly/compile/register': 'compile/register' };
const findPackage = {
  name: 'find-package',
  resolveId: (id) => (id in ENTRIES ? resolve(`dist/esm/${ENTRIES[id]}.js`) : null),
};

const BUNDLERS = {
  esbuild: () =>
    esbuild.build({
      entryPoints: input,
      outdir: dir,
      bundle: true,
      splitting: true,
      format: 'esm',
    }),
  Rollup: async () => (await rollup({ input, plugins: [findPackage] })).write({ dir }),
  Vite: () =>
    vite.build({
      root: HOME,
      configFile: false,
      logLevel: 'silent',
      build: {
        outDir: dir,
        modulePreload: false,
        rollupOptions: { input, output: { entryFileNames: '[name].js' } },
      },
    }),
};

const REGISTER = `import 'narrowly/compile/register';`;
const GUARDS = `import { isNumber, objectOf } from 'narrowly';
  export const isUser = objectOf({ id: isNumber });`;
const PAGE = `import { isUser } from './guards.js';
  for (let call = 0; call < 60_000; call++) isUser({ id: call });
  let reader;
  isUser({ get id() { reader = Error().stack; return 1; } });
  console.log(reader.includes('eval at') ? 'compiled' : 'plain');`;

async function outputOf(bundle, files) {
  rmSync(dir, { recursive: true, force: true });
  const all = { 'guards.js': GUARDS, 'admin.js': `${PAGE} console.log('admin');`, ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(`${HOME}/${name}`, text);
  await bundle();
  return execFileSync(process.execPath, [`${dir}/home.js`], { encoding: 'utf8' }).trim();
}

describe.each(Object.entries(BUNDLERS))('split by %s, shared guards are', (_, bundle) => {
  test('left plain by an import at the top of one page', async () => {
    expect(await outputOf(bundle, { 'home.js': REGISTER + PAGE })).toBe('plain');
  });

  test('sped up by an import at the top of the module that builds them', async () => {
    const files = { 'guards.js': REGISTER + GUARDS, 'home.js': PAGE };
    expect(await outputOf(bundle, files)).toBe('compiled');
  });

  test('sped up by a page that has that import, and then loads the rest', async () => {
    const files = { 'home.js': `${REGISTER} import('./app.js');`, 'app.js': PAGE };
    expect(await outputOf(bundle, files)).toBe('compiled');
  });
});
