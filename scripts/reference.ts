import { ENTRY_FOLDERS, type Export, type Module } from './public-api.js';

const INTRO = `# Reference

<!-- Generated from doc comments by \`npm run generate\`. -->

Everything here is exported from \`narrowly\`, except under the headings that name another entry. Each predicate \`isX\` has two more forms:

- \`assertIsX(value, options?)\` throws a \`GuardError\`. The options are a message or \`{ message }\`.
- The array form is false for a non-array and true for \`[]\`, and reads a hole as \`undefined\`.
`;

const SECTIONS: readonly (readonly [folder: string, title: string])[] = [
  ['predicates/primitive', 'Primitives'],
  ['predicates/number', 'Numbers'],
  ['predicates/string', 'Strings'],
  ['predicates/format', 'Formats'],
  ['predicates/object', 'Objects'],
  ['predicates/boxed', 'Boxed primitives'],
  ['predicates/collection', 'Collections'],
  ['predicates/function', 'Functions'],
  ['predicates/iterator', 'Iterators'],
  ['predicates/binary', 'Binary data'],
  ['predicates/type', 'Type names and equality'],
  ['composers', 'Composers'],
  ['rules', 'Rules'],
  ['inspect', 'Explaining and describing'],
  ['match', 'Matching'],
  ['core', 'Errors'],
  ...ENTRY_FOLDERS.map((folder) => [folder, `narrowly/${folder}`] as const),
];

function entry({ exports }: Module): string[] {
  const values = exports.filter(({ isType }) => !isType);
  const siblings = values.filter(({ summary }) => !summary).map(({ name }) => `\`${name}\``);
  return values
    .filter(({ summary }) => summary)
    .map(({ name, summary, example }) =>
      [
        `### ${name}`,
        siblings.length ? `${summary} Also ${siblings.join(' and ')}.` : summary,
        `\`\`\`ts\n${example}\n\`\`\``,
      ].join('\n\n'),
    );
}

const typeRow = ({ name, summary }: Export): string =>
  `| \`${name}\` | ${summary.replaceAll('|', '\\|')} |`;

/** The text of `docs/reference.md`. */
export function referenceOf(modules: readonly Module[]): string {
  const lost = modules.find(
    ({ path }) => !SECTIONS.some(([folder]) => path.startsWith(`${folder}/`)),
  );
  if (lost) throw new Error(`The reference has no section for src/${lost.path}.ts`);
  const sections = SECTIONS.flatMap(([folder, title]) => [
    `## ${title}`,
    ...modules.filter(({ path }) => path.startsWith(`${folder}/`)).flatMap(entry),
  ]);
  const types = modules.flatMap(({ exports }) => exports.filter(({ isType }) => isType));
  return [
    INTRO,
    ...sections,
    '## Types',
    ['| Type | Meaning |', '|---|---|', ...types.map(typeRow)].join('\n'),
  ].join('\n\n');
}
