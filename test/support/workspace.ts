import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';

export const CLI = resolve('dist/cli/main.js');

const homes = [];
afterAll(() => homes.forEach((home) => fs.rmSync(home, { recursive: true })));

/** The strictest settings that a user might have. */
export const tsconfig = (more) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noImplicitReturns: true,
      noUncheckedIndexedAccess: true,
      noPropertyAccessFromIndexSignature: true,
      noFallthroughCasesInSwitch: true,
      allowUnreachableCode: false,
      target: 'ES2022',
      module: 'NodeNext',
      types: [],
      skipLibCheck: true,
      noEmit: true,
      ...more,
    },
  });

/** A user's project in a folder of its own, with narrowly and some type packages installed. */
export function workspace(files = {}) {
  const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'narrowly-')));
  homes.push(home);
  const path = (name) => join(home, name);
  function write(name, content) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  }
  function link(name, target) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.symlinkSync(target, path(name), 'junction');
  }
  for (const entry of Object.entries({ 'package.json': '{"type":"module"}', ...files }))
    write(...entry);
  link('node_modules/narrowly', resolve('.'));
  for (const name of ['@types/estree', '@types/geojson', 'csstype', 'openapi-types', 'type-fest'])
    link(`node_modules/${name}`, resolve(`node_modules/${name}`));

  let loads = 0;
  return {
    home,
    path,
    write,
    link,
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    has: (name) => fs.existsSync(path(name)),
    run: (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: home, encoding: 'utf8' }),
    /** Runs modules of the project, and gives all their exports. */
    load(...names) {
      const outfile = path(`loaded-${loads++}.mjs`);
      const contents = names.map((name) => `export * from './${name}';`).join('');
      buildSync({
        stdin: { contents, resolveDir: home },
        bundle: true,
        format: 'esm',
        packages: 'external',
        outfile,
      });
      return import(pathToFileURL(outfile).href);
    },
  };
}

/** The files of a folder, by name. */
export const filesIn = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]),
  );
