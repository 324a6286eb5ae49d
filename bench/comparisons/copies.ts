// The comparisons of a checked copy.
import { ENGINE_NAMES } from '../engines/names.js';
import { COPY_WORKLOADS, FORMAT_NAMES } from '../workloads/all.js';
import type { Comparison, Goal } from './comparison.js';
import { against, lowest, mean } from './goals.js';
import { goal, onEnginesOf, type EngineGoal } from './on-engines.js';

const ALL = Object.keys(COPY_WORKLOADS);
const BARE = ALL.filter((name) => !FORMAT_NAMES.includes(name));

type Rivals = Pick<Comparison, 'peers' | 'others' | 'caveat'>;

const PLAIN: Rivals = { peers: ['valibot', 'zod-jitless'], others: ['zod'] };
const GENERATING: Rivals = {
  peers: ['zod-compile', 'sury'],
  others: ['zod'],
  caveat:
    "Sury does less on one workload: it returns the input's own records and arrays of primitives, where the others copy them.",
};

type Limit = Pick<Goal, 'target'>;

const goals = (inTheMean: Limit, onEach: Limit, withFormats: Limit = {}): EngineGoal[] => [
  goal('geometric mean, without formats', mean(BARE), { Node: inTheMean }),
  goal('lowest, without formats', lowest(BARE), { Node: onEach }),
  goal('geometric mean, with formats', mean(FORMAT_NAMES), { Node: withFormats }),
  goal('geometric mean, all workloads', mean(ALL)),
];

const PLAIN_GOALS = goals({ target: 1.3 }, { target: 0.9 });
const REGISTER_GOALS = goals({ target: 0.7 }, {}, { target: 0.7 });
const compiledGoals = (ours: string): EngineGoal[] => [
  ...goals({ target: 0.9 }, { target: 0.7 }),
  goal('lowest, against compiled zod alone', against(ours, ['zod-compile'], ALL)),
];
const specializedGoals = (ours: string): EngineGoal[] => [
  ...goals({ target: 6 }, { target: 3 }),
  goal('lowest, against zod as it comes', against(ours, ['zod'], ALL), { Node: { target: 1 } }),
];

const onEngines = onEnginesOf({ suite: 'copies', unit: 'ns a copy' });

/** A way to speed a converter up: over converters, over `stripped`, and by its register entry. */
function wayOf(way: string, rivals: Rivals, goalsOf: (ours: string) => EngineGoal[]): Comparison[] {
  const wrapper = `${way}Converter`;
  const overGuard = `${wrapper}, stripped`;
  const registered = `after \`import 'narrowly/${way}/register'\``;
  return [
    ...onEngines(
      ENGINE_NAMES,
      {
        id: `${way}-converter`,
        title: `Copying with ${wrapper}`,
        about: `\`${wrapper}\` over \`toObjectOf\` and its like.`,
        ours: wrapper,
        ...rivals,
      },
      goalsOf(wrapper),
    ),
    ...onEngines(
      ['Node'],
      {
        id: `${way}-stripped`,
        title: `Copying with ${wrapper} over a guard`,
        about: `\`${wrapper}(stripped(guard))\`.`,
        ours: overGuard,
        ...rivals,
      },
      goalsOf(overGuard),
    ),
    ...onEngines(
      ['Node'],
      {
        id: `${way}-register-converters`,
        title: `Converters under ${way}/register`,
        about: `Plain converters ${registered}, beside those wrapped by hand.`,
        ours: `${way}/register`,
        peers: [wrapper],
      },
      REGISTER_GOALS,
    ),
    ...onEngines(
      ['Node'],
      {
        id: `${way}-register-strip`,
        title: `Strip under ${way}/register`,
        about: `\`strip\` ${registered}, beside \`stripped(guard)\` wrapped by hand.`,
        ours: `${way}/register, strip`,
        peers: [overGuard],
      },
      REGISTER_GOALS,
    ),
  ];
}

export const COPIES: readonly Comparison[] = [
  ...onEngines(
    ENGINE_NAMES,
    {
      id: 'strip',
      title: 'Copying with strip',
      about:
        '`strip`, beside `parse` in the libraries that generate no code. `zod` is zod as it comes, which does.',
      ours: 'strip',
      ...PLAIN,
    },
    PLAIN_GOALS,
  ),
  ...onEngines(
    ENGINE_NAMES,
    {
      id: 'converters',
      title: 'Copying with converters',
      about: '`toObjectOf` and its like, with guards for leaves.',
      ours: 'converters',
      ...PLAIN,
    },
    PLAIN_GOALS,
  ),
  ...wayOf('specialize', PLAIN, specializedGoals),
  ...wayOf('compile', GENERATING, compiledGoals),
];
