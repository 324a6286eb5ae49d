// Compiles the source, bundles it, and lays the declarations beside each module format.
// --quick uses the native compiler and leaves out the minified files.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { entryFiles } from './entries.mjs';

const COMPILED = '.cache/tsc';
const isQuick = process.argv.includes('--quick');
const tsc = isQuick ? 'typescript-7/bin/tsc' : 'typescript/bin/tsc';

const run = (script: string, ...args: string[]): void => {
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], { stdio: 'inherit' });
};

for (const folder of [COMPILED, `${COMPILED}-cli`, 'dist'])
  rmSync(folder, { recursive: true, force: true });
run(tsc);
// Two register entries declare the same globals, so they cannot share a program.
run(tsc, '--project', 'src/compat');
// Only the command line may see Node's types, so it is compiled apart.
run(tsc, '--project', 'src/cli');
run(
  'rollup/dist/bin/rollup',
  '--config',
  '--silent',
  '--failAfterWarnings',
  ...(isQuick ? ['--configQuick'] : []),
);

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
writeFileSync(
  'dist/cjs/package.json',
  `${JSON.stringify({ type: 'commonjs', sideEffects: ['**/register-global.js'] })}\n`,
);
