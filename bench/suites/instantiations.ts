// What a guard of 200 keys costs the compiler. The count is the same on every machine.
import { mkdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import type { Timings } from '../timing/time.js';

interface Dialect {
  readonly object: string;
  readonly infer: string;
  /** In the order of `TYPES`. */
  readonly fields: readonly string[];
}

const TYPES = [
  'string',
  'number',
  'string[]',
  'boolean | undefined',
  "'a' | 'b'",
  '{ id: number }',
];

const DIALECTS: Record<string, Dialect> = {
  narrowly: {
    object: 'objectOf',
    infer: 'Infer',
    fields: [
      'isString',
      'isNumber',
      'arrayOf(x.isString)',
      'optional(x.isBoolean)',
      "literal('a', 'b')",
      'objectOf({ id: x.isNumber })',
    ],
  },
  zod: {
    object: 'object',
    infer: 'infer',
    fields: [
      'string()',
      'number()',
      'array(x.string())',
      'optional(x.boolean())',
      "enum(['a', 'b'])",
      'object({ id: x.number() })',
    ],
  },
  valibot: {
    object: 'object',
    infer: 'InferOutput',
    fields: [
      'string()',
      'number()',
      'array(x.string())',
      'optional(x.boolean())',
      "picklist(['a', 'b'])",
      'object({ id: x.number() })',
    ],
  },
};

export function run(library: string): Timings {
  const { object, infer, fields } = DIALECTS[library]!;
  const lines = (line: (kind: number, key: string) => string): string =>
    Array.from({ length: 200 }, (_, index) => line(index % TYPES.length, `key${index}`)).join('\n');
  const file = `.cache/bench/keys-${library}.ts`;
  mkdirSync('.cache/bench', { recursive: true });
  // The assignment makes the compiler work out the type of every key.
  writeFileSync(
    file,
    `import * as x from '${library}';
    const wide = x.${object}({ ${lines((kind, key) => `${key}: x.${fields[kind]},`)} });
    declare const value: x.${infer}<typeof wide>;
    export const plain: { ${lines((kind, key) => `${key}${TYPES[kind]!.includes('undefined') ? '?' : ''}: ${TYPES[kind]};`)} } = value;`,
  );
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return { '200 keys': program.getInstantiationCount() };
}
