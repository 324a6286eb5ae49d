// Runs each guard on typed values, and has the compiler confirm that each value's type is still
// there in the branch that the value really took.
import { mkdirSync, writeFileSync } from 'node:fs';
import * as n from 'narrowly';
import { expect, test } from 'vitest';
import { publicModules } from '../../scripts/public-api.js';
import { COMPILERS, tsc } from '../support/compilers.js';
import { COMPOSERS, LEAVES } from './composers.js';
import { GROUPS, INNER } from './values.js';

const FOLDER = '.cache/soundness';

const HEAD = `import * as n from 'narrowly';
interface Point { x: number }
// What passed may have become narrower, or marked. What failed has to be there whole.
declare function passed<Branch, T>(...lost: [T] extends [Branch] ? [] : [Extract<Branch, T>] extends [never] ? [T] : []): void;
declare function failed<Branch, T>(...lost: [T] extends [Branch] ? [] : [T]): void;
`.split('\n');

const valueOf = (source) => new Function('n', `return (${source});`)(n);

/** One line that compiles only if the call keeps each type of the union where its values went. */
function lineFor(call, union) {
  const guard = valueOf(`(x) => ${call}`);
  const claims = (name, answer) =>
    union
      .filter(([, values]) => values.some((value) => guard(valueOf(value)) === answer))
      .map(([type]) => `${name}<typeof x, ${type}>();`)
      .join(' ');
  const type = union.map(([member]) => member).join(' | ');
  return `(x: ${type}) => { if (${call}) { ${claims('passed', true)} } else { ${claims('failed', false)} } };`;
}

/** A guard inside composers, the innermost first, called on values that reach it. */
function nestedLine(leaf, union, composers) {
  const guard = composers.reduce((inner, { guard }) => guard(inner), leaf);
  const wrapped = composers.reduce(
    (inner, { type, value }) => inner.map(([member, values]) => [type(member), values.map(value)]),
    union,
  );
  return lineFor(`${guard}(x)`, wrapped);
}

const exported = (folder) =>
  publicModules([folder]).flatMap(({ exports }) =>
    exports.filter(({ isType }) => !isType).map(({ name }) => name),
  );

const unary = exported('predicates').filter((name) => n[name]['~node']);
const predicates = unary.filter((name) => name.startsWith('is')).map((name) => `n.${name}`);
const leaves = [...predicates, ...Object.values(LEAVES).flat()];
const composers = Object.values(COMPOSERS);
const pairs = composers.flatMap((inner) => composers.map((outer) => [inner, outer]));

const CALLS = [
  ...leaves.map((leaf) => `${leaf}(x)`),
  ...leaves.map((leaf) => `n.not(${leaf})(x)`),
  ...unary.filter((name) => name.startsWith('are')).map((name) => `n.${name}(x)`),
  ...["'a'", 'String(1)', '[null, 1][1]'].flatMap((to) => [
    `n.isEqual(x, ${to})`,
    `n.areEqual(x, ${to})`,
  ]),
  ...['number', 'integer', 'string', 'object', 'array', 'map', 'null', 'typedArray'].flatMap(
    (name) => [
      `n.isOfType(x, '${name}')`,
      `n.areOfType(x, '${name}')`,
      `n.isOneOfType(x, ['${name}', 'date'])`,
    ],
  ),
];

const lines = [
  ...CALLS.flatMap((call) => GROUPS.map((group) => lineFor(call, group))),
  // Every pair of composers, around an exact guard, a refinement, and one that may refuse `null`.
  ...['n.isString', 'n.isInteger', 'n.refine(n.nullable(n.isString), Boolean)'].flatMap((leaf) =>
    pairs.map((pair) => nestedLine(leaf, INNER, pair)),
  ),
  // Every predicate, inside pairs that are spread evenly over the list.
  ...leaves.flatMap((leaf, index) =>
    GROUPS.map((group, turn) =>
      nestedLine(leaf, group, pairs[((index * GROUPS.length + turn) * 101) % pairs.length]),
    ),
  ),
];

/** The lines that do not compile. */
function faultsUnder(compiler, name, body) {
  const source = [...HEAD, ...body];
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}.ts`, source.join('\n'));
  writeFileSync(
    `${FOLDER}/${name}.json`,
    JSON.stringify({
      extends: '../../test/types/tsconfig.json',
      compilerOptions: { skipLibCheck: true },
      files: [`${name}.ts`],
    }),
  );
  const errors = tsc(compiler, '-p', `${FOLDER}/${name}.json`).match(/^\S.*/gm) ?? [];
  return errors.map((error) => {
    const [, line, column] = /\((\d+),(\d+)\)/.exec(error) ?? [];
    const text = source[line - 1];
    return text
      ? `${/if \((.*?)\) \{ /.exec(text)[1]}: ${/[^;]*/.exec(text.slice(column - 1))[0]}`
      : error;
  });
}

test('every composer has a row', () => {
  expect(exported('composers').filter((name) => !(name in COMPOSERS || name in LEAVES))).toEqual(
    [],
  );
});

test('a guard that claims too much is caught', () => {
  const line = lineFor('n.isInteger(x)', GROUPS[0]).replace(
    'n.isInteger',
    '(n.isInteger as n.Guard<number>)',
  );
  expect(faultsUnder('typescript-7', 'liar', [line])).toEqual([
    '(n.isInteger as n.Guard<number>)(x): failed<typeof x, number>()',
  ]);
});

test.each(COMPILERS)(
  'TypeScript %s keeps each value in the branch that it took',
  (_, compiler) => {
    expect(faultsUnder(compiler, 'branches', lines)).toEqual([]);
  },
  600_000,
);
