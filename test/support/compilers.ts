import { spawnSync } from 'node:child_process';

/** These take seconds to start, so their tests belong in a `*.matrix.test.ts`. */
export const OLDER_COMPILERS = [
  ['5.0', 'typescript-5'],
  ['6', 'typescript'],
];
export const COMPILERS = [...OLDER_COMPILERS, ['7', 'typescript-7']];

/** What the compiler prints, which is nothing when all is well. */
export function tsc(compiler, ...args) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [`node_modules/${compiler}/bin/tsc`, '--pretty', 'false', ...args],
    { encoding: 'utf8' },
  );
  return stdout + stderr || (status === 0 ? '' : `exit ${status}`);
}
