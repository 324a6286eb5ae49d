import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';

/** A project for one suite, with the packed package installed, and a way to run commands in it. */
export function installedTarball() {
  const home = mkdtempSync(join(tmpdir(), 'narrowly-'));
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: home, encoding: 'utf8', stdio: 'pipe' }).trim();
  beforeAll(() => {
    writeFileSync(join(home, 'package.json'), '{}');
    // The build is fresh, and other tests are reading it.
    const tarball = run('npm', 'pack', '--silent', '--ignore-scripts', process.cwd());
    run('npm', 'install', '--offline', '--ignore-scripts', tarball);
  });
  afterAll(() => rmSync(home, { recursive: true }));
  return { home, run };
}
