// The workloads as TypeScript types, for the libraries that generate their checks from those.
import type { BoundedKit, BoundedSchema } from '../../workloads/bad-records.js';
import { otherName } from '../../timing/checks.js';
import { OTHER_SHAPES, WORKLOADS, type Workload } from '../../workloads/all.js';

/** A workload, and the name of the type that stands for it. */
export type Root = Workload & { readonly name: string; readonly type: string };

export const ROOTS: readonly Root[] = [
  ...Object.entries(WORKLOADS).map(([name, workload]) => ({ ...workload, name })),
  ...OTHER_SHAPES.map((workload, index) => ({ ...workload, name: otherName(index) })),
].map((root, index) => ({ ...root, type: `Root${index}` }));

/** A JSON Schema keyword and its value, which each generator has its own way to write. */
export type Constraint = readonly ['integer'] | readonly [keyword: string, value: string | number];

/** Gives the declaration of a type that is `base` under these constraints. */
export type Constrain = (name: string, base: string, constraints: readonly Constraint[]) => string;

/** Each object becomes a named type, as a user would write it. */
export function sourceOf(
  roots: readonly { schema: BoundedSchema; type: string }[],
  constrain: Constrain,
): string {
  const lines: string[] = [];
  const declare = (declaration: (name: string) => string): string =>
    `Part${lines.push(declaration(`Part${lines.length + 1}`))}`;
  const constrained = (base: string, ...constraints: Constraint[]): string =>
    declare((name) => constrain(name, base, constraints));
  const kit: BoundedKit<string> = {
    string: 'string',
    number: 'number',
    boolean: 'boolean',
    integer: constrained('number', ['integer']),
    text: (least, most) => constrained('string', ['minLength', least], ['maxLength', most]),
    between: (least, most) => constrained('number', ['minimum', least], ['maximum', most]),
    format: (name) => constrained('string', ['format', name]),
    literal: (...values) => values.map((value) => `'${value}'`).join(' | '),
    nullable: (item) => `${item} | null`,
    array: (item) => `(${item})[]`,
    record: (item) => `Record<string, ${item}>`,
    object(fields) {
      const members = Object.entries(fields).map(([key, type]) => `${key}: ${type}`);
      return declare((name) => `interface ${name} { ${members.join('; ')} }`);
    },
    tagged: (_, members) => members.join(' | '),
  };
  const aliases = roots.map(
    ({ schema, type }) => `/** @guard */\nexport type ${type} = ${schema(kit)};`,
  );
  return [...lines, ...aliases].join('\n');
}

/** The text of a `check` export, given the expression for each workload's check. */
export const buildSource = (checkOf: (root: Root) => string): string => `
const checks: Record<string, unknown> = {
${ROOTS.map((root) => `  '${root.name}': ${checkOf(root)},`).join('\n')}
};
export const check = (_: unknown, name: string) => checks[name];
`;
