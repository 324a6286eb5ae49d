// Compiles the source, bundles it, and lays the declarations beside each module format.
// --quick leaves out the minified files.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { entryFiles, sideEffects } from './entries.mjs';

const COMPILED = '.cache/tsc';

async function run(script: string, ...args: string[]): Promise<void> {
  const child = spawn(process.execPath, [`node_modules/${script}`, ...args], { stdio: 'inherit' });
  const [status] = (await once(child, 'exit')) as [number | null];
  if (status !== 0) process.exit(1);
}

const tsc = (project: string): Promise<void> => run('typescript-7/bin/tsc', '--project', project);
const rollup = (...flags: string[]): Promise<void> =>
  run('rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings', ...flags);

for (const folder of [COMPILED, `${COMPILED}-cli`, 'dist'])
  rmSync(folder, { recursive: true, force: true });
await tsc('.');
// Two register entries declare the same globals, so they cannot share a program.
await tsc('src/compat');
// This one adds to the global array types, which the rest must not lean on.
await tsc('src/filter');
// Only the command line may see Node's types, so it is compiled apart.
await tsc('src/cli');
await Promise.all([rollup(), process.argv.includes('--quick') || rollup('--configBrowser')]);

const isPublicDeclaration = (path: string): boolean =>
  statSync(path).isDirectory() ? !path.endsWith('internal') : path.endsWith('.d.ts');
cpSync(COMPILED, 'dist/cjs', { recursive: true, filter: isPublicDeclaration });

// One set of declarations serves both formats, since two would clash in a program that loads both.
for (const file of entryFiles) {
  writeFileSync(
    `dist/esm/${file}.d.ts`,
    `export * from '${posix.relative(posix.dirname(`esm/${file}`), `cjs/${file}.js`)}';\n`,
  );
}
// A bundler reads the nearest manifest, so this one repeats the patterns that hold in any folder.
const manifest = {
  type: 'commonjs',
  sideEffects: sideEffects.filter((pattern) => pattern.startsWith('**/')),
};
writeFileSync('dist/cjs/package.json', `${JSON.stringify(manifest)}\n`);
