// The workloads as TypeScript types, turned into guards by `narrowly generate --inline`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Check, Kit, Schema } from './kit.js';
import { OTHER_SHAPES, WORKLOADS } from './workloads.js';

const FOLDER = '.cache/bench';

/** Writes a source file and runs the command on it. Gives the output's path and what the run printed. */
export function runGenerate(
  name: string,
  source: string,
  flags: readonly string[],
  nodeFlags: readonly string[] = [],
): [path: string, printed: string] {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/tsconfig.json`, '{ "compilerOptions": { "types": [] }, "files": [] }');
  writeFileSync(`${FOLDER}/${name}.ts`, source);
  const args = [...nodeFlags, 'dist/cli/main.js', 'generate', `${FOLDER}/${name}.ts`, ...flags];
  const printed = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });
  return [resolve(FOLDER, `${name}.guard.ts`), printed];
}

/** Each object becomes a named type, as a user would write it. */
function sourceOf(schemas: readonly Schema[]): string {
  const lines: string[] = [];
  const kit: Omit<Kit<string>, 'check'> = {
    string: 'string',
    number: 'number',
    boolean: 'boolean',
    literal: (...values) => values.map((value) => `'${value}'`).join(' | '),
    array: (item) => `(${item})[]`,
    record: (item) => `Record<string, ${item}>`,
    object(fields) {
      const members = Object.entries(fields).map(([key, type]) => `${key}: ${type}`);
      return `Part${lines.push(`interface Part${lines.length + 1} { ${members.join('; ')} }`)}`;
    },
    tagged: (_, members) => members.join(' | '),
  };
  const roots = schemas.map(
    (schema, index) => `/** @guard */\nexport type Root${index} = ${schema(kit as Kit<string>)};`,
  );
  return [...lines, ...roots].join('\n');
}

async function guardsFor(
  name: string,
  schemas: readonly Schema[],
  ...flags: string[]
): Promise<Check[]> {
  const [path] = runGenerate(name, sourceOf(schemas), ['--inline', ...flags]);
  const guards = (await import(pathToFileURL(path).href)) as Record<string, Check>;
  return schemas.map((_, index) => guards[`isRoot${index}`]!);
}

export async function generatedChecks(): Promise<(schema: Schema, name: string) => Check> {
  const names = Object.keys(WORKLOADS);
  const schemas = [...Object.values(WORKLOADS), ...OTHER_SHAPES].map(({ schema }) => schema);
  const loose = await guardsFor('loose', schemas);
  const strict = await guardsFor('strict', schemas, '--strict');
  return (schema, name) =>
    (name.startsWith('strict') ? strict : loose)[
      name in WORKLOADS ? names.indexOf(name) : schemas.indexOf(schema)
    ]!;
}
