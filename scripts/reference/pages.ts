import { format, resolveConfig } from 'prettier';
import { ENTRY_FOLDERS, type Export, type Module } from '../public-api.js';
import { signatureOf } from './signatures.js';

const NOTICE = '<!-- Generated from doc comments by `npm run generate`. -->';

const INTRO = `# Reference

${NOTICE}

Everything is exported from \`narrowly\`, except on the pages that name another entry. Each predicate \`isX\` has two more forms:

- \`assertIsX(value, options?)\` throws a \`GuardError\`. The options are a message or \`{ message }\`.
- The array form is false for a non-array and true for \`[]\`, and reads a hole as \`undefined\`.

Where a composer's signature gives \`Guard<T>\`, it gives a [\`Refinement<T>\`](narrowing.md) if one of its parts is one. \`Derivable<T>\` is a guard or a converter: you get back the kind that you gave.`;

interface Family {
  readonly page: string;
  readonly title: string;
  /** From `src`. */
  readonly folders: readonly string[];
}

const predicates = (page: string, title: string, ...folders: string[]): Family => ({
  page,
  title,
  folders: folders.map((folder) => `predicates/${folder}`),
});

const FAMILIES: readonly Family[] = [
  predicates('primitives', 'Primitives', 'primitive'),
  predicates('numbers', 'Numbers', 'number'),
  predicates('strings', 'Strings and formats', 'string', 'format'),
  predicates('objects', 'Objects', 'object', 'boxed'),
  predicates('collections', 'Collections', 'collection'),
  predicates('functions', 'Functions and iterators', 'function', 'iterator'),
  predicates('binary', 'Binary data', 'binary'),
  predicates('type-names', 'Type names and equality', 'type'),
  { page: 'composers', title: 'Composers', folders: ['composers'] },
  { page: 'rules', title: 'Rules', folders: ['rules'] },
  { page: 'explaining', title: 'Explaining and describing', folders: ['inspect', 'core'] },
  { page: 'matching', title: 'Matching', folders: ['match'] },
  ...ENTRY_FOLDERS.map((folder) => ({
    page: folder,
    title: `narrowly/${folder}`,
    folders: [folder],
  })),
];

/** The types that users write, or whose members they need to know. So is any type of options. */
const USER_TYPES = [
  ...[
    'Guard',
    'Refinement',
    'OptionalGuard',
    'Infer',
    'Brand',
    'Refined',
    'Assertion',
    'Rule',
    'Sized',
  ],
  ...[
    'Shape',
    'ShapeOf',
    'Primitive',
    'JsonValue',
    'TypedArray',
    'TypeByName',
    'TypeName',
    'DataType',
  ],
  ...[
    'Issue',
    'IssueCode',
    'ReportedIssue',
    'FailedRule',
    'IssueDetails',
    'MessageFunction',
    'Language',
    'Phrases',
    'Result',
    'IssueLogger',
  ],
  ...['Description', 'JsonSchema', 'StandardSchema', 'StandardJsonSchema', 'Scope'],
  ...['Converter', 'Convertible', 'Converted', 'ConverterInput', 'FormInput', 'UnknownKeys'],
  ...[
    'DateOrder',
    'DateZone',
    'Separators',
    'Contract',
    'Contracts',
    'ContractSettings',
    'Call',
    'DataOf',
  ],
];

/** Mentioned by nearly every signature, so a link would be noise. */
const UNLINKED = [
  'Guard',
  'Refinement',
  'OptionalGuard',
  'Infer',
  'Converter',
  'Convertible',
  'Converted',
  'ConverterInput',
  'Rule',
];

const isUserType = ({ name }: Export): boolean =>
  USER_TYPES.includes(name) || name.endsWith('Options');

const linkTo = (name: string, page: string): string =>
  `[\`${name}\`](${page}.md#${name.toLowerCase()})`;

/** The fence's second word keeps the docs' tests from running it as an example. */
async function declarationBlock(code: string): Promise<string> {
  const options = { ...(await resolveConfig('docs/reference.md')), parser: 'typescript' };
  return `\`\`\`ts signature\n${await format(code, options)}\`\`\``;
}

/** A predicate's other two forms have no comment of their own. */
const documented = ({ exports }: Module): Export[] =>
  exports.filter(({ isType, summary }) => !isType && summary);

async function entriesOf(module: Module, typeNames: readonly string[]): Promise<string[]> {
  const siblings = module.exports
    .filter(({ isType, summary }) => !isType && !summary)
    .map(({ name }) => `\`${name}\``);
  return Promise.all(
    documented(module).map(async ({ name, summary, example, statements }) => {
      const signature = signatureOf(statements);
      const links = typeNames
        .filter((type) => !UNLINKED.includes(type) && new RegExp(`\\b${type}\\b`).test(signature))
        .map((type) => linkTo(type, 'types'));
      return [
        `## ${name}`,
        await declarationBlock(signature),
        siblings.length ? `${summary} Also ${siblings.join(' and ')}.` : summary,
        ...(links.length ? [`See ${links.join(', ')}.`] : []),
        `\`\`\`ts\n${example}\n\`\`\``,
      ].join('\n\n');
    }),
  );
}

/** With the comment on each member, which for an option says what its values do. */
async function typeEntry({ name, summary, statements }: Export): Promise<string> {
  const code = statements[0]!.getText().replace(/^export /, '');
  return [`## ${name}`, summary, await declarationBlock(code)].join('\n\n');
}

const helperRow = ({ name, summary }: Export): string =>
  `| \`${name}\` | ${summary.replaceAll('|', '\\|')} |`;

const pageOf = (title: string, parts: readonly string[]): string =>
  [`# ${title}`, NOTICE, 'Part of the [reference](../reference.md).', ...parts].join('\n\n');

/** The text of the reference's index and of each of its pages, by path. */
export async function referenceOf(modules: readonly Module[]): Promise<Record<string, string>> {
  const modulesOf = ({ folders }: Family): Module[] =>
    folders.flatMap((folder) => modules.filter(({ path }) => path.startsWith(`${folder}/`)));
  const placed = FAMILIES.flatMap(modulesOf);
  const lost = modules.find((module) => !placed.includes(module));
  if (lost) throw new Error(`The reference has no page for src/${lost.path}.ts`);

  const types = modules.flatMap(({ exports }) => exports.filter(({ isType }) => isType));
  types.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const userTypes = types.filter(isUserType);
  const typeNames = userTypes.map(({ name }) => name);

  const pages: Record<string, string> = {};
  const index = [INTRO];
  for (const family of FAMILIES) {
    const entries = await Promise.all(
      modulesOf(family).map((module) => entriesOf(module, typeNames)),
    );
    pages[`docs/reference/${family.page}.md`] = pageOf(family.title, entries.flat());
    const names = modulesOf(family).flatMap(documented);
    index.push(
      `## [${family.title}](reference/${family.page}.md)`,
      names.map(({ name }) => linkTo(name, `reference/${family.page}`)).join(', '),
    );
  }
  index.push(
    '## [Types and options](reference/types.md)',
    typeNames.map((name) => linkTo(name, 'reference/types')).join(', '),
    'The [helper types](reference/helper-types.md) that signatures are built from have a page of their own.',
  );
  return {
    ...pages,
    'docs/reference.md': index.join('\n\n'),
    'docs/reference/types.md': pageOf(
      'Types and options',
      await Promise.all(userTypes.map(typeEntry)),
    ),
    'docs/reference/helper-types.md': pageOf('Helper types', [
      'You need not write these. They are exported so that the compiler can name them in your declaration files.',
      [
        '| Type | Meaning |',
        '|---|---|',
        ...types.filter((type) => !isUserType(type)).map(helperRow),
      ].join('\n'),
    ]),
  };
}
