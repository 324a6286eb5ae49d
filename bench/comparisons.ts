import type { Comparison, Goal } from './comparison.js';
import { IN_ORDER_NAMES } from './workloads.js';

type Figure = Goal['figure'];
type Filter = (name: string) => boolean;

const chosen = (ratios: Record<string, number>, filter: Filter): number[] => {
  const values = Object.entries(ratios).flatMap(([name, ratio]) => (filter(name) ? ratio : []));
  if (!values.length) throw new Error('A goal has no cases');
  return values;
};
const any: Filter = () => true;
const inOrder: Filter = (name) => IN_ORDER_NAMES.includes(name);
const shuffled: Filter = (name) => !inOrder(name);

const lowest =
  (filter = any): Figure =>
  (ratios) =>
    Math.min(...chosen(ratios, filter));
const mean =
  (filter = any): Figure =>
  (ratios) => {
    const values = chosen(ratios, filter);
    return values.reduce((product, value) => product * value) ** (1 / values.length);
  };

const most =
  (name: string): Figure =>
  (_, results) =>
    Math.max(...Object.values(results).map((own) => own[name]!));

const added =
  (form: string): Figure =>
  (_, { narrowly }) =>
    narrowly![form]! - narrowly!.bare!;

const PLAIN_PEERS = ['unknownutil', 'valibot', 'zod-jitless'];

const GENERATING_PEERS = ['arktype', 'ajv', 'typebox', 'zod-compile', 'sury'];

const COMPILED_GOALS: readonly Goal[] = [
  {
    label: 'geometric mean, keys in order',
    figure: mean(inOrder),
    target: 1.05,
    floor: 0.8,
  },
  {
    label: 'lowest, keys in order',
    figure: lowest(inOrder),
    target: 0.9,
    floor: 0.55,
  },
  { label: 'geometric mean, keys shuffled', figure: mean(shuffled), target: 1.05 },
  { label: 'lowest, keys shuffled', figure: lowest(shuffled), target: 0.9 },
];

const PLAIN_GOALS: readonly Goal[] = [
  { label: 'geometric mean, keys in order', figure: mean(inOrder), target: 2.3, floor: 1.7 },
  { label: 'lowest, keys in order', figure: lowest(inOrder), target: 1.5, floor: 1.1 },
  { label: 'lowest, keys shuffled', figure: lowest(shuffled), target: 1, floor: 0.8 },
];

const ungated = (goals: readonly Goal[]): Goal[] =>
  goals.map((goal) => ({ ...goal, floor: undefined }));

export const COMPARISONS: readonly Comparison[] = [
  {
    id: 'plain',
    suite: 'shapes',
    unit: 'ns a check',
    ours: 'narrowly',
    peers: PLAIN_PEERS,
    goals: PLAIN_GOALS,
  },
  {
    id: 'compiled',
    suite: 'shapes',
    unit: 'ns a check',
    ours: 'compile',
    peers: GENERATING_PEERS,
    others: ['by hand'],
    goals: COMPILED_GOALS,
  },
  {
    id: 'start-up',
    suite: 'start-up',
    unit: 'µs',
    ours: 'compile',
    peers: GENERATING_PEERS,
    goals: [{ label: 'lowest', figure: lowest(), target: 1 }],
  },
  {
    id: 'chromium-plain',
    suite: 'chromium',
    unit: 'ns a check',
    ours: 'narrowly',
    peers: PLAIN_PEERS,
    goals: ungated(PLAIN_GOALS),
  },
  {
    id: 'chromium-compiled',
    suite: 'chromium',
    unit: 'ns a check',
    ours: 'compile',
    peers: GENERATING_PEERS,
    others: ['by hand'],
    goals: ungated(COMPILED_GOALS),
  },
  {
    id: 'inline',
    suite: 'inline',
    unit: 'ns a check',
    ours: 'generate --inline',
    peers: ['compile'],
    goals: [
      { label: 'geometric mean', figure: mean(), target: 0.9, floor: 0.7 },
      { label: 'lowest', figure: lowest(), target: 0.9 },
    ],
  },
  {
    id: 'generate',
    suite: 'generate',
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
    suite: 'convert',
    unit: 'ns a conversion',
    ours: 'narrowly',
    peers: ['valibot'],
    goals: [
      { label: 'geometric mean', figure: mean(), target: 1.5, floor: 1.3 },
      { label: 'lowest', figure: lowest(), target: 1.5 },
    ],
  },
  {
    id: 'contracts',
    suite: 'contracts',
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
        floor: 1,
        atMost: true,
      },
      { label: 'ns added when off by configuration', figure: added('off by configuration') },
    ],
  },
  {
    id: 'instantiations',
    suite: 'instantiations',
    unit: 'type instantiations',
    ours: 'narrowly',
    peers: ['zod', 'valibot'],
    goals: [
      {
        label: 'instantiations',
        figure: (_, { narrowly }) => narrowly!['200 keys']!,
        floor: 11_000,
        atMost: true,
      },
    ],
  },
  {
    id: 'dictionaries',
    suite: 'dictionaries',
    unit: 'ns a check',
    ours: 'narrowly',
    peers: ['unknownutil'],
    goals: [{ label: 'geometric mean, keys in order', figure: mean(inOrder) }],
  },
  {
    id: 'validate',
    suite: 'validate',
    unit: 'ns a check',
    ours: 'validate',
    peers: ['bare guard'],
    goals: [{ label: 'geometric mean', figure: mean(), target: 0.9, floor: 0.65 }],
  },
  {
    id: 'issues',
    suite: 'issues',
    unit: 'ns a failure',
    ours: 'narrowly',
    peers: ['valibot', 'zod'],
    goals: [
      { label: 'geometric mean', figure: mean(), target: 1, floor: 0.7 },
      { label: 'lowest', figure: lowest(), target: 1 },
    ],
  },
  {
    id: 'predicates',
    suite: 'predicates',
    unit: 'ns a call',
    ours: 'narrowly',
    peers: ['es-toolkit', 'is-what', '@sindresorhus/is'],
    goals: [
      { label: 'geometric mean', figure: mean(), floor: 0.75 },
      { label: 'lowest', figure: lowest(), target: 0.9, floor: 0.4 },
    ],
  },
  {
    id: 'loops',
    suite: 'loops',
    unit: 'ns for 100 items',
    ours: 'narrowly',
    peers: ['by hand'],
    goals: [{ label: 'lowest', figure: lowest(), target: 0.9, floor: 0.55 }],
  },
  {
    id: 'scale',
    suite: 'scale',
    unit: 'ns an item',
    ours: '1,000,000 items',
    peers: ['100,000 items'],
    goals: [{ label: 'lowest (linear is 1, quadratic 0.1)', figure: lowest(), floor: 0.2 }],
  },
  {
    id: 'memory',
    suite: 'memory',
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
