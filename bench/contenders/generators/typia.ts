import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BAD_RECORDS } from '../../workloads/bad-records.js';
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
function generate(folder: string, body: string): void {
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

  const source = `import typia, { type tags } from 'typia';\n${body}`;
  step('generate', source, () => {
    mkdirSync(join(folder, 'input'), { recursive: true });
    writeFileSync(join(folder, 'input/build.ts'), source);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    run('npx --no typia generate --input input --output . --project tsconfig.json');
  });
}

export function writeTypiaChecks(folder: string): void {
  const checks = buildSource(
    ({ strict, type }) => `typia.${strict ? 'createEquals' : 'createIs'}<${type}>()`,
  );
  generate(folder, `${sourceOf(ROOTS, constrain)}\n${checks}`);
}

/** Writes a module whose `validators` list a value's faults, by the workload's name, and gives its path. */
export function writeTypiaValidators(): string {
  const folder = resolve('.cache/bench/typia-validators');
  const roots = [
    ...ROOTS.filter(({ name }) => name.startsWith('other')),
    ...Object.entries(BAD_RECORDS).map(([name, { schema }], index) => ({
      name,
      schema,
      type: `Bad${index}`,
    })),
  ];
  const fields = roots.map(({ name, type }) => `'${name}': typia.createValidate<${type}>(),`);
  generate(
    folder,
    `${sourceOf(roots, constrain)}\nexport const validators = { ${fields.join('\n')} };`,
  );
  return join(folder, 'build.ts');
}
