import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOTS, buildSource, sourceOf, type Constrain, type Constraint } from './source.js';

const PACKAGE = 'bench/contenders/generators/typia-package';

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'NodeNext',
    types: [],
    plugins: [{ transform: 'typia/lib/transform' }],
  },
};

const tagOf = ([keyword, value]: Constraint): string =>
  value === undefined
    ? "tags.Type<'int64'>"
    : `tags.${keyword[0]!.toUpperCase()}${keyword.slice(1)}<${JSON.stringify(value)}>`;

const constrain: Constrain = (name, base, constraints) =>
  `type ${name} = ${[base, ...constraints.map(tagOf)].join(' & ')};`;

const holds = (path: string, text: string): boolean =>
  existsSync(path) && readFileSync(path, 'utf8') === text;

/** Installs typia, and writes the output of `typia generate`. Each step is kept until its input changes. */
export function writeTypiaChecks(folder: string): void {
  const run = (command: string): unknown => execSync(command, { cwd: folder, stdio: 'pipe' });
  const step = (name: string, input: string, work: () => void): void => {
    const stamp = join(folder, `${name}.stamp`);
    if (holds(stamp, input)) return;
    work();
    writeFileSync(stamp, input);
  };

  step('install', readFileSync(join(PACKAGE, 'package-lock.json'), 'utf8'), () => {
    rmSync(folder, { recursive: true, force: true });
    cpSync(PACKAGE, folder, { recursive: true });
    run('npm ci --ignore-scripts --no-audit --no-fund');
  });

  const source = `import typia, { type tags } from 'typia';
${sourceOf(ROOTS, constrain)}
${buildSource(({ strict, type }) => `typia.${strict ? 'createEquals' : 'createIs'}<${type}>()`)}`;
  step('generate', source, () => {
    mkdirSync(join(folder, 'input'), { recursive: true });
    writeFileSync(join(folder, 'input/build.ts'), source);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    run('npx --no typia generate --input input --output . --project tsconfig.json');
  });
}
