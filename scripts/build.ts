// Compiles the source, bundles it, and lays the declarations beside each module format.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, statSync, writeFileSync } from 'node:fs';

const COMPILED = '.cache/tsc';

const run = (script: string, ...args: string[]): void => {
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], { stdio: 'inherit' });
};

for (const folder of [COMPILED, 'dist']) rmSync(folder, { recursive: true, force: true });
run('typescript/bin/tsc');
run('rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings');

const isPublicDeclaration = (path: string): boolean =>
  statSync(path).isDirectory() ? !path.endsWith('internal') : path.endsWith('.d.ts');
for (const folder of ['dist/esm', 'dist/cjs'])
  cpSync(COMPILED, folder, { recursive: true, filter: isPublicDeclaration });
writeFileSync(
  'dist/cjs/package.json',
  `${JSON.stringify({ type: 'commonjs', sideEffects: ['**/register-global.js'] })}\n`,
);
