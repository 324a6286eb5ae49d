// The comparisons outside the race on the workloads. They run on Node alone.
import type { Comparison, Goal } from './comparison.js';
import { FORMATS, SCALARS } from '../workloads/leaves.js';
import { lowest, mean } from './goals.js';

type Figure = Goal['figure'];

const most =
  (name: string): Figure =>
  (_, results) =>
    Math.max(...Object.values(results).map((own) => own[name]!));

const added =
  (form: string): Figure =>
  (_, { narrowly }) =>
    narrowly![form]! - narrowly!.bare!;

const lowestBut =
  (...names: string[]): Figure =>
  (ratios, results) =>
    lowest(Object.keys(ratios).filter((name) => !names.includes(name)))(ratios, results);

// The cases of the suite "convert".
const DECLARED = ['query', 'response', 'numbers', '5 keys of 5'];
const UNDECLARED = ['5 keys of 40', '5 keys of 300', 'null prototype', 'wide and narrow'];

/** The goals of a suite whose leaves are each timed on good values and on bad ones. */
function leafGoals(leaves: object): Goal[] {
  const passing = Object.keys(leaves);
  const refusing = passing.map((name) => `${name}, refusing`);
  return [
    { label: 'geometric mean, passing', figure: mean(passing), target: 1.5 },
    { label: 'lowest, passing', figure: lowest(passing), target: 0.85 },
    { label: 'geometric mean, refusing', figure: mean(refusing), target: 1.5 },
    { label: 'lowest, refusing', figure: lowest(refusing), target: 0.85 },
  ];
}

/** Its suite has the same name, unless it says otherwise. */
type Row = Omit<Comparison, 'suite' | 'engine'> & { readonly suite?: string };

const ROWS: readonly Row[] = [
  {
    id: 'formats',
    title: 'Formats',
    about:
      'Each format on good text, and on a mix of near misses and unrelated text. A peer that lacks a format runs a pattern instead.',
    unit: 'ns a check',
    ours: 'narrowly',
    peers: ['valibot', 'zod-compile'],
    goals: leafGoals(FORMATS),
  },
  {
    id: 'scalars',
    title: 'Dates, numbers and files',
    about:
      '`tryConvert` on text beside `safeParse`, and the two predicates that forms use for files. The peers leave text to `Number` and `Date`, which take much that ours refuse.',
    unit: 'ns a value',
    ours: 'narrowly',
    peers: ['valibot', 'zod-compile'],
    goals: leafGoals(SCALARS),
  },
  {
    id: 'generate',
    title: 'The generator',
    about: 'The whole command, on 500 types that refer to each other.',
    unit: '10,000 lines',
    ours: 'generate',
    peers: [],
    others: ['generate --inline'],
    goals: [
      { label: 'seconds', figure: most('seconds'), target: 15, atMost: true },
      { label: 'megabytes', figure: most('megabytes'), target: 1500, floor: 1500, atMost: true },
    ],
  },
  {
    id: 'convert',
    title: 'Converters',
    about: '`narrowly/convert`, on input that needs converting and is valid.',
    unit: 'ns a conversion',
    ours: 'narrowly',
    peers: ['valibot'],
    goals: [
      { label: 'geometric mean, declared keys', figure: mean(DECLARED), target: 1.5 },
      { label: 'lowest, declared keys', figure: lowest(DECLARED), target: 1.5 },
      { label: 'geometric mean, undeclared keys', figure: mean(UNDECLARED), target: 1 },
      { label: 'lowest, undeclared keys', figure: lowest(UNDECLARED), target: 0.9 },
    ],
  },
  {
    id: 'contracts',
    title: 'Contracts',
    about: 'A call with two arguments.',
    unit: 'ns a call',
    ours: 'narrowly',
    peers: [],
    goals: [
      { label: 'ns added by a contract', figure: added('checked'), target: 25, atMost: true },
      {
        label: 'that, over the greater of 25 ns and five times the guards',
        figure: (...all) =>
          added('checked')(...all) / Math.max(25, 5 * added('with its guards')(...all)),
        target: 1,
        atMost: true,
      },
      { label: 'ns added when off by configuration', figure: added('off by configuration') },
    ],
  },
  {
    id: 'instantiations',
    title: "The compiler's work",
    about: 'A guard of 200 keys whose inferred type is used in full, on TypeScript 6.',
    unit: 'type instantiations',
    ours: 'narrowly',
    peers: ['zod', 'valibot'],
    goals: [
      // The counts are exact, so the limit needs no room for noise.
      { label: "the lesser peer's count over ours", figure: lowest(), floor: 1.001 },
    ],
  },
  {
    id: 'validate',
    title: 'Validating good input',
    about: 'What `validate` adds to a guard.',
    unit: 'ns a check',
    ours: 'validate',
    peers: ['bare guard'],
    goals: [{ label: 'geometric mean', figure: mean(), target: 0.9 }],
  },
  {
    id: 'predicates',
    title: 'Flat predicates',
    about:
      'A peer counts only where it gives the same answers on the pool. `isPlainObject` also reads the tag, so that `Math` and `arguments` fail. `isBlob` and `isFile` also take values from an iframe, which the pool cannot hold and the peer refuses.',
    unit: 'ns a call',
    ours: 'narrowly',
    peers: ['es-toolkit', 'is-what', '@sindresorhus/is'],
    goals: [
      { label: 'geometric mean', figure: mean() },
      { label: 'lowest', figure: lowest(), target: 0.9 },
      {
        label: 'lowest but for the web classes',
        figure: lowestBut('isBlob', 'isFile'),
      },
    ],
  },
  {
    id: 'loops',
    title: 'Array forms',
    about: 'Beside a loop written by hand.',
    unit: 'ns for 100 items',
    ours: 'narrowly',
    peers: ['by hand'],
    goals: [{ label: 'lowest', figure: lowest(), target: 0.9 }],
  },
  {
    id: 'scale',
    title: 'Large values',
    about: "The larger value no longer fits the processor's caches.",
    unit: 'ns an item',
    ours: '1,000,000 items',
    peers: ['100,000 items'],
    goals: [{ label: 'lowest (linear is 1, quadratic 0.1)', figure: lowest(), floor: 0.2 }],
  },
  {
    id: 'scale-guard',
    suite: 'scale',
    title: 'Large guards',
    about:
      'A guard of a usual size (500 keys, 300 members, 100 levels, 20 levels of shared parts or 300 kids) and of ten times that. Linear work has a ratio near 1, and quadratic work near 0.1. The first row runs none of the library: the engine itself takes longer for each key of a wider object.',
    unit: 'ns a part',
    ours: '10 × the usual guard',
    peers: ['1 × the usual guard'],
    goals: [{ label: 'lowest (linear is 1, quadratic 0.1)', figure: lowest(), floor: 0.15 }],
  },
  {
    id: 'memory',
    title: 'Memory',
    about: 'What is still held after a passing check of 200,000 items.',
    unit: 'bytes kept',
    ours: 'narrowly',
    peers: [],
    goals: [
      {
        label: 'most bytes kept for each item',
        figure: (_, results) => Math.max(...Object.values(results.narrowly!)) / 200_000,
        floor: 1,
        atMost: true,
      },
    ],
  },
];

export const FEATURES: readonly Comparison[] = ROWS.map((row) => ({
  suite: row.id,
  ...row,
  engine: 'Node',
}));
