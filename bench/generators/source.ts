// The workloads as TypeScript types, for the libraries that generate their checks from those.
import type { Kit } from '../kit.js';
import { otherName } from '../time-shapes.js';
import { OTHER_SHAPES, WORKLOADS, type Workload } from '../workloads.js';

/** A workload, and the name of the type that stands for it. */
export type Root = Workload & { readonly name: string; readonly type: string };

export const ROOTS: readonly Root[] = [
  ...Object.entries(WORKLOADS).map(([name, workload]) => ({ ...workload, name })),
  ...OTHER_SHAPES.map((workload, index) => ({ ...workload, name: otherName(index) })),
].map((root, index) => ({ ...root, type: `Root${index}` }));

/** Each object becomes a named type, as a user would write it. */
export function sourceOf(roots: readonly Root[]): string {
  const lines: string[] = [];
  const kit: Omit<Kit<string>, 'check'> = {
    string: 'string',
    number: 'number',
    boolean: 'boolean',
    literal: (...values) => values.map((value) => `'${value}'`).join(' | '),
    nullable: (item) => `${item} | null`,
    array: (item) => `(${item})[]`,
    record: (item) => `Record<string, ${item}>`,
    object(fields) {
      const members = Object.entries(fields).map(([key, type]) => `${key}: ${type}`);
      return `Part${lines.push(`interface Part${lines.length + 1} { ${members.join('; ')} }`)}`;
    },
    tagged: (_, members) => members.join(' | '),
  };
  const aliases = roots.map(
    ({ schema, type }) => `/** @guard */\nexport type ${type} = ${schema(kit as Kit<string>)};`,
  );
  return [...lines, ...aliases].join('\n');
}

/** The text of a `build` export, given the expression for each workload's check. */
export const buildSource = (checkOf: (root: Root) => string): string => `
const checks: Record<string, unknown> = {
${ROOTS.map((root) => `  '${root.name}': ${checkOf(root)},`).join('\n')}
};
export const build = (_: unknown, name: string) => checks[name];
`;
