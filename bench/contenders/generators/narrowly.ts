import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runGenerate } from './run-generate.js';
import { ROOTS, buildSource, sourceOf, type Constrain } from './source.js';

const constrain: Constrain = (name, base, constraints) =>
  `/** ${constraints.map((one) => `@${one.join(' ')}`).join(' ')} */\ntype ${name} = ${base};`;

/** Writes the output of `narrowly generate` in one mode. Strictness is a flag of the whole file. */
export function writeOwnChecks(folder: string, mode: '--inline' | '--standalone'): void {
  const loose = ROOTS.filter((root) => !root.strict);
  const strict = ROOTS.filter((root) => root.strict);
  runGenerate(join(folder, 'loose.ts'), sourceOf(loose, constrain), [mode]);
  runGenerate(join(folder, 'strict.ts'), sourceOf(strict, constrain), [mode, '--strict']);
  writeFileSync(
    join(folder, 'build.ts'),
    `import * as loose from './loose.guard.js';
import * as strict from './strict.guard.js';
${buildSource((root) => `${root.strict ? 'strict' : 'loose'}.is${root.type}`)}`,
  );
}
