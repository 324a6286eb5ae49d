// Runs each guard on typed values, and has the compiler confirm that each value's type is still
// there in the branch that the value really took, and in a list that `filter` kept it in.
import { mkdirSync, writeFileSync } from 'node:fs';
import * as n from 'narrowly';
import { publicModules } from '../../scripts/public-api.js';
import { tsc } from '../support/compilers.js';
import { COMPOSERS, LEAVES } from './composers.js';
import { GROUPS, INNER } from './values.js';

const FOLDER = '.cache/soundness';

const HEAD = `import * as n from 'narrowly';
import 'narrowly/filter';
interface Point { x: number }
// What passed may have become narrower, or marked. What failed has to be there whole.
type Related<A, B> = [Extract<A, B> | Extract<B, A>] extends [never] ? false : true;
// The compiler's own rule for an exact guard drops an object type that merely overlaps the guard's.
type Excused<G, T> = '~unsure' extends keyof G ? false : [T, Related<T, n.Infer<G>>] extends [object, false] ? true : false;
declare function passed<Branch, T, G>(...lost: true extends Related<T, Branch> | Excused<G, T> ? [] : [T]): void;
// A list of the guard's own type holds every object that passed, though a brand hides the relation.
declare function kept<Item, T, G>(...lost: [T, n.Infer<G>] extends [object, Item] ? [] : Parameters<typeof passed<Item, T, G>>): void;
declare function failed<Branch, T>(...lost: [T] extends [Branch] ? [] : [T]): void;
`.split('\n');

const valueOf = (source) => new Function('n', `return (${source});`)(n);

/** One line that compiles only if the call keeps each type of the union where its values went. */
export function lineFor(guard, union, more = '') {
  const check = valueOf(`(x) => ${guard}(x${more})`);
  const typesThat = (answer) =>
    union
      .filter(([, values]) => values.some((value) => check(valueOf(value)) === answer))
      .map(([type]) => type);
  const passedIn = (claim, branch) =>
    typesThat(true)
      .map((type) => `${claim}<${branch}, ${type}, typeof g>();`)
      .join('');
  const failed = typesThat(false).map((type) => `failed<typeof x, ${type}>();`);
  const type = union.map(([member]) => member).join(' | ');
  // A function of two arguments would take the index for its second.
  const filtered = more
    ? ''
    : `const ys = xs.filter(g); ${passedIn('kept', '(typeof ys)[number]')}`;
  return `(x: ${type}, xs: (${type})[]) => { const g = ${guard}; if (g(x${more})) { ${passedIn('passed', 'typeof x')} } else { ${failed.join('')} } ${filtered} };`;
}

/** A guard inside composers, the innermost first, called on values that reach it. */
function nestedLine(leaf, union, composers) {
  const guard = composers.reduce((inner, { guard }) => guard(inner), leaf);
  const wrapped = composers.reduce(
    (inner, { type, value }) => inner.map(([member, values]) => [type(member), values.map(value)]),
    union,
  );
  return lineFor(guard, wrapped);
}

export const exported = (folder) =>
  publicModules([folder]).flatMap(({ exports }) =>
    exports.filter(({ isType }) => !isType).map(({ name }) => name),
  );

const unary = exported('predicates').filter((name) => n[name]['~node']);
const predicates = unary.filter((name) => name.startsWith('is')).map((name) => `n.${name}`);
const leaves = [...predicates, ...Object.values(LEAVES).flat()];
const composers = Object.values(COMPOSERS);
const pairs = composers
  .flatMap((inner) => composers.map((outer) => [inner, outer]))
  // A brand on `unknown` leaves out `null` and `undefined`, which cannot carry it.
  .filter(([inner, outer]) => !(inner === COMPOSERS.not && outer === COMPOSERS.brand));

const CALLS = [
  ...leaves.flatMap((leaf) => [[leaf], [`n.not(${leaf})`]]),
  ...unary.filter((name) => name.startsWith('are')).map((name) => [`n.${name}`]),
  ...["'a'", 'String(1)', '[null, 1][1]'].flatMap((to) => [
    ['n.isEqual', `, ${to}`],
    ['n.areEqual', `, ${to}`],
  ]),
  ...['number', 'integer', 'string', 'object', 'array', 'map', 'null', 'typedArray'].flatMap(
    (name) => [
      ['n.isOfType', `, '${name}'`],
      ['n.areOfType', `, '${name}'`],
      ['n.isOneOfType', `, ['${name}', 'date']`],
      ['n.areOneOfType', `, ['${name}', 'date']`],
    ],
  ),
];

// A line is written only when it is asked for, since writing it runs its guard.

/** Every predicate, its negation and its array form, on every group of values. */
export const FLAT = CALLS.flatMap(([guard, more]) =>
  GROUPS.map((group) => () => lineFor(guard, group, more)),
);

export const NESTED = [
  // Every pair of composers, around an exact guard, a refinement, and one that may refuse `null`.
  ...['n.isString', 'n.isInteger', 'n.refine(n.nullable(n.isString), Boolean)'].flatMap((leaf) =>
    pairs.map((pair) => () => nestedLine(leaf, INNER, pair)),
  ),
  // Every predicate, inside pairs that are spread evenly over the list.
  ...leaves.flatMap((leaf, index) =>
    GROUPS.map(
      (group, turn) => () =>
        nestedLine(leaf, group, pairs[((index * GROUPS.length + turn) * 101) % pairs.length]),
    ),
  ),
];

/** The text of one line in `stride`. */
export const written = (lines, stride = 1) =>
  lines.filter((_, index) => index % stride === 0).map((write) => write());

/** The lines that do not compile. */
export function faultsUnder(compiler, name, body) {
  const source = [...HEAD, ...body];
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}.ts`, source.join('\n'));
  writeFileSync(
    `${FOLDER}/${name}.json`,
    JSON.stringify({
      extends: '../../test/types/tsconfig.json',
      compilerOptions: { skipLibCheck: true },
      include: [],
      files: [`${name}.ts`],
    }),
  );
  const errors = tsc(compiler, '-p', `${FOLDER}/${name}.json`).match(/^\S.*/gm) ?? [];
  return errors.map((error) => {
    const [, line, column] = /\((\d+),(\d+)\)/.exec(error) ?? [];
    const text = source[line - 1];
    return text
      ? `${/const g = (.*?);/.exec(text)[1]}: ${/[^;]*/.exec(text.slice(column - 1))[0]}`
      : error;
  });
}
