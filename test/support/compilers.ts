import { spawnSync } from 'node:child_process';

export const COMPILERS = [
  ['5.0', 'typescript-5'],
  ['6', 'typescript'],
  ['7', 'typescript-7'],
];

/** What the compiler prints, which is nothing when all is well. */
export function tsc(compiler, ...args) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [`node_modules/${compiler}/bin/tsc`, '--pretty', 'false', ...args],
    { encoding: 'utf8' },
  );
  return stdout + stderr || (status === 0 ? '' : `exit ${status}`);
}
