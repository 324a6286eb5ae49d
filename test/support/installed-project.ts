import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/**
 * A project that emits declarations, with narrowly's types copied into its `node_modules`. A link
 * would let the compiler name types by paths that a user does not have.
 */
export function installedProject(name, files, options = {}) {
  const home = resolve('.cache/projects', name);
  rmSync(home, { recursive: true, force: true });
  mkdirSync(home, { recursive: true });
  cpSync('package.json', `${home}/node_modules/narrowly/package.json`);
  for (const folder of ['dist/cjs', 'dist/esm'])
    cpSync(folder, `${home}/node_modules/narrowly/${folder}`, {
      recursive: true,
      filter: (path) => !path.endsWith('.js'),
    });
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'NodeNext',
    types: [],
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
    ...options,
  };
  const all = {
    'package.json': '{"type":"module"}',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  };
  for (const [file, text] of Object.entries(all)) writeFileSync(`${home}/${file}`, text);
  return home;
}
