// The comparisons on the workloads.
import type { Comparison, Goal } from '../comparison.js';
import { ENGINE_NAMES, type EngineName } from '../engine-names.js';
import { IN_ORDER_NAMES, SHUFFLED_NAMES, UNDECLARED_NAMES, WORKLOADS } from '../workloads.js';
import { highest, lowest, mean } from './goals.js';

const PLAIN_PEERS = ['unknownutil', 'valibot', 'zod-jitless'];
const GENERATING_PEERS = ['typia', 'arktype', 'ajv', 'typebox', 'zod-compile', 'sury'];

const GROUPS = {
  'all workloads': Object.keys(WORKLOADS),
  'keys in order': IN_ORDER_NAMES,
  'keys shuffled': SHUFFLED_NAMES,
  'undeclared keys': UNDECLARED_NAMES,
};

type Limits = Partial<Record<EngineName, Pick<Goal, 'target' | 'floor'>>>;

/** A goal whose limits depend on the engine. */
type EngineGoal = (engine: EngineName) => Goal;

const goal =
  (label: string, figureOf: typeof mean) =>
  (group: keyof typeof GROUPS, limits: Limits = {}): EngineGoal =>
  (engine) => ({ label: `${label}, ${group}`, figure: figureOf(GROUPS[group]), ...limits[engine] });
const meanOf = goal('geometric mean', mean);
const lowestOf = goal('lowest', lowest);

const onEngines = (
  engines: readonly EngineName[],
  comparison: Omit<Comparison, 'suite' | 'engine' | 'unit' | 'goals'>,
  goals: readonly EngineGoal[],
): Comparison[] =>
  engines.map((engine) => ({
    ...comparison,
    suite: 'shapes',
    engine,
    unit: 'ns a check',
    goals: goals.map((goalOn) => goalOn(engine)),
  }));

export const SHAPES: readonly Comparison[] = [
  ...onEngines(
    ENGINE_NAMES,
    {
      id: 'plain',
      title: 'The plain guard',
      about: 'Beside the libraries that generate no code.',
      ours: 'narrowly',
      peers: PLAIN_PEERS,
    },
    [
      meanOf('all workloads'),
      meanOf('keys in order', { Node: { target: 2.3, floor: 1.7 } }),
      lowestOf('keys in order', { Node: { target: 1.5, floor: 1.1 } }),
      lowestOf('keys shuffled', { Node: { target: 1, floor: 0.8 } }),
      meanOf('undeclared keys', { Node: { target: 1, floor: 0.5 } }),
      lowestOf('undeclared keys', { Node: { target: 0.9, floor: 0.4 } }),
    ],
  ),
  ...onEngines(
    ENGINE_NAMES,
    {
      id: 'specialized',
      title: 'Specialize',
      about: 'Beside the libraries that generate no code.',
      ours: 'specialize',
      peers: PLAIN_PEERS,
    },
    [
      meanOf('all workloads', { Node: { target: 9, floor: 4 } }),
      lowestOf('all workloads', { Node: { target: 5 } }),
      meanOf('keys in order', { Node: { target: 9, floor: 7.5 } }),
      lowestOf('keys in order', { Node: { target: 5, floor: 3.5 } }),
      meanOf('keys shuffled'),
    ],
  ),
  ...onEngines(
    ENGINE_NAMES,
    {
      id: 'specialized-line',
      title: 'Specialize beside generated code',
      about: 'The same timings of `specialize`, beside the libraries that generate code.',
      ours: 'specialize',
      peers: GENERATING_PEERS,
    },
    [
      meanOf('all workloads', { Node: { target: 0.8, floor: 0.55 } }),
      meanOf('keys in order', { Node: { target: 0.8 } }),
      meanOf('keys shuffled'),
    ],
  ),
  ...onEngines(
    ['Node'],
    {
      id: 'specialized-spent',
      title: 'Specialize with no copies left',
      about:
        '`specialize` after 360 other hot guards have taken all its copies, beside the plain guard.',
      ours: 'specialize, spent',
      peers: ['narrowly'],
    },
    [
      meanOf('all workloads', { Node: { target: 0.95, floor: 0.8 } }),
      lowestOf('all workloads', { Node: { target: 0.9, floor: 0.6 } }),
      // A large gain means that copies were left, and then the figures above prove nothing.
      () => ({ label: 'highest', figure: highest(), floor: 2.5, atMost: true }),
    ],
  ),
  ...onEngines(
    ENGINE_NAMES,
    {
      id: 'compiled',
      title: 'Compile',
      about: 'Beside the libraries that generate code, and checks written by hand.',
      ours: 'compile',
      peers: GENERATING_PEERS,
      others: ['by hand'],
    },
    [
      meanOf('all workloads', {
        Node: { target: 1.05, floor: 0.8 },
        Bun: { target: 0.9, floor: 0.75 },
      }),
      lowestOf('all workloads', { Node: { target: 0.9 }, Bun: { target: 0.6 } }),
      meanOf('keys in order', { Node: { target: 1.05, floor: 0.8 }, Bun: { target: 0.9 } }),
      lowestOf('keys in order', {
        Node: { target: 0.9, floor: 0.55 },
        Bun: { target: 0.6, floor: 0.5 },
      }),
    ],
  ),
  ...onEngines(
    ['Node', 'Bun'],
    {
      id: 'inline',
      title: 'Generate',
      about: 'The output of `narrowly generate --inline`, beside `compile`.',
      ours: 'generate --inline',
      peers: ['compile'],
    },
    [
      meanOf('all workloads', { Node: { target: 0.9, floor: 0.7 }, Bun: { target: 0.9 } }),
      lowestOf('all workloads', { Node: { target: 0.9 } }),
    ],
  ),
  {
    id: 'dictionaries',
    suite: 'dictionaries',
    engine: 'Node',
    title: 'After a hash table',
    about:
      'The plain guard, in a program where a guard has listed the keys of an object that V8 keeps as a hash table.',
    unit: 'ns a check',
    ours: 'narrowly',
    peers: ['unknownutil'],
    goals: [meanOf('all workloads')('Node'), meanOf('keys in order')('Node')],
  },
  {
    id: 'start-up',
    suite: 'start-up',
    engine: 'Node',
    title: 'Start-up',
    about: 'The time to import a library, and to build a guard and run it once.',
    unit: 'µs',
    ours: 'compile',
    // typia has done its work before the program starts.
    peers: GENERATING_PEERS.filter((peer) => peer !== 'typia'),
    goals: [{ label: 'lowest', figure: lowest(), target: 1 }],
  },
];
