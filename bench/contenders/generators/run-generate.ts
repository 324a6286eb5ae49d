import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes a source file and runs `narrowly generate` on it. Gives what the run printed. */
export function runGenerate(
  path: string,
  source: string,
  flags: readonly string[],
  nodeFlags: readonly string[] = [],
): string {
  const folder = dirname(path);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'tsconfig.json'),
    '{ "compilerOptions": { "strict": true, "types": [] }, "files": [] }',
  );
  writeFileSync(path, source);
  const args = [...nodeFlags, 'dist/cli/main.js', 'generate', path, ...flags];
  return execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });
}
