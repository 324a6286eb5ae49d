// The comparisons of a yes or a no on the workloads.
import type { Comparison } from './comparison.js';
import { ENGINE_NAMES } from '../engines/names.js';
import {
  FORMAT_NAMES,
  IN_ORDER_NAMES,
  SHUFFLED_NAMES,
  UNDECLARED_NAMES,
  WORKLOADS,
} from '../workloads/all.js';
import { against, highest, lowest, mean } from './goals.js';
import { goal, onEnginesOf, type EngineGoal, type Limits } from './on-engines.js';

const PLAIN_PEERS = ['unknownutil', 'valibot', 'zod-jitless'];
const GENERATING_PEERS = ['typia', 'arktype', 'ajv', 'typebox', 'zod-compile', 'sury'];

const GROUPS = {
  'all workloads': Object.keys(WORKLOADS),
  'with formats': FORMAT_NAMES,
  'without formats': Object.keys(WORKLOADS).filter((name) => !FORMAT_NAMES.includes(name)),
  'keys in order': IN_ORDER_NAMES,
  'keys shuffled': SHUFFLED_NAMES,
  'undeclared keys': UNDECLARED_NAMES,
};

const meanOf = (group: keyof typeof GROUPS, limits?: Limits): EngineGoal =>
  goal(`geometric mean, ${group}`, mean(GROUPS[group]), limits);
const lowestOf = (group: keyof typeof GROUPS, limits?: Limits): EngineGoal =>
  goal(`lowest, ${group}`, lowest(GROUPS[group]), limits);

const onEngines = onEnginesOf({ suite: 'shapes', unit: 'ns a check' });

export const CHECKS: readonly Comparison[] = [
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
      meanOf('with formats'),
      goal('six fields, against valibot', against('narrowly', ['valibot'], ['six fields']), {
        Node: { target: 2 },
      }),
      meanOf('keys in order', { Node: { target: 2.3 } }),
      lowestOf('keys in order', { Node: { target: 1.5 } }),
      lowestOf('keys shuffled', { Node: { target: 1 } }),
      meanOf('undeclared keys', { Node: { target: 1 } }),
      lowestOf('undeclared keys', { Node: { target: 0.9 } }),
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
      meanOf('all workloads'),
      meanOf('with formats'),
      meanOf('without formats', { Node: { target: 9 } }),
      lowestOf('without formats', { Node: { target: 5 } }),
      meanOf('keys in order', { Node: { target: 9 } }),
      lowestOf('keys in order', { Node: { target: 5 } }),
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
      meanOf('all workloads', { Node: { target: 0.8 } }),
      meanOf('keys in order', { Node: { target: 0.8 } }),
      meanOf('keys shuffled'),
    ],
  ),
  ...onEngines(
    ['Node'],
    {
      id: 'specialized-spent',
      title: 'Specialize with no stamps left',
      about:
        '`specialize` after 360 other hot guards have taken all its stamps, beside the plain guard.',
      ours: 'specialize, spent',
      peers: ['narrowly'],
    },
    [
      meanOf('all workloads', { Node: { target: 0.95 } }),
      lowestOf('all workloads', { Node: { target: 0.9 } }),
      // A large gain means that stamps were left, and then the figures above prove nothing.
      () => ({ label: 'highest', figure: highest(), target: 2.5, atMost: true }),
    ],
  ),
  ...onEngines(
    ENGINE_NAMES,
    {
      id: 'compiled',
      title: 'Compile',
      about:
        'Beside the libraries that generate code, and checks written by hand. `zod` is zod as it comes.',
      ours: 'compile',
      peers: GENERATING_PEERS,
      others: ['zod', 'by hand'],
    },
    [
      meanOf('all workloads', {
        Node: { target: 1.05 },
        Bun: { target: 0.9 },
        Firefox: { target: 1 },
      }),
      lowestOf('all workloads', { Node: { target: 0.9 }, Bun: { target: 0.6 } }),
      meanOf('with formats'),
      goal(
        'six fields, against compiled zod',
        against('compile', ['zod-compile'], ['six fields']),
        { Node: { target: 1.2 } },
      ),
      goal('lowest, strict', lowest(['strict', 'strict, shuffled']), { Bun: { target: 0.8 } }),
      meanOf('keys in order', { Node: { target: 1.05 }, Bun: { target: 0.9 } }),
      lowestOf('keys in order', {
        Node: { target: 0.9 },
        Bun: { target: 0.6 },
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
      meanOf('all workloads', { Node: { target: 0.9 }, Bun: { target: 0.9 } }),
      lowestOf('all workloads', { Node: { target: 0.9 } }),
    ],
  ),
  ...['compile', 'specialize'].flatMap((way) =>
    onEngines(
      ['Node'],
      {
        id: `${way}-register`,
        title: `Guards under ${way}/register`,
        about: `Plain guards after \`import 'narrowly/${way}/register'\`, beside guards wrapped in \`${way}\`.`,
        ours: `${way}/register`,
        peers: [way],
      },
      [meanOf('all workloads', { Node: { target: 0.7 } }), lowestOf('all workloads')],
    ),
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
  {
    id: 'import',
    suite: 'import',
    engine: 'Node',
    title: 'Importing',
    about: 'The time to load the root in a new process.',
    unit: 'ms',
    ours: 'narrowly',
    peers: ['valibot'],
    others: ['zod'],
    goals: [{ label: 'import', figure: lowest(['import']), target: 1 }],
  },
];
