import { LANGUAGES } from '../contenders/explainers.js';
import type { Comparison, Goal } from './comparison.js';
import { against, lowest, mean } from './goals.js';

const LATE = ['one late fault'];

const each = (target: number): Goal[] => [
  { label: 'geometric mean', figure: mean() },
  { label: 'lowest', figure: lowest(), target },
];

const late: Goal[] = [{ label: 'one late fault', figure: lowest(LATE), target: 3 }];

const refusal = (id: string, ours: string, peer: string, goals: Goal[]): Comparison => ({
  id,
  suite: 'issues',
  engine: 'Node',
  title: `Bad input: ${ours}`,
  about: `Paths and messages, beside ${peer}.`,
  unit: 'ns a refusal',
  ours,
  peers: [peer],
  goals,
});

export const REFUSALS: readonly Comparison[] = [
  {
    ...refusal('issues', 'validate', 'valibot', each(1.3)),
    about:
      'Every path and message, beside `safeParse`. The others generate code and show the limit: the messages of Ajv are constants, ArkType words its own only when they are read, and typia has none.',
    others: ['ajv, allErrors', 'arktype', 'typia'],
  },
  refusal('issues-convert', 'tryConvert', 'valibot', each(1.3)),
  refusal('issues-adapter', 'toStandardSchema', 'valibot', each(1.3)),
  refusal('issues-converter-adapter', 'toStandardConverter', 'valibot', each(1.3)),
  refusal('issues-thrown', 'parse', 'valibot, parse', each(1)),
  refusal('issues-first', 'validate, first', 'valibot, abortEarly', each(0.8)),
  refusal('issues-first-convert', 'tryConvert, first', 'valibot, abortEarly', each(0.8)),
  refusal('issues-compiled', 'validate, compiled', 'zod-compile', late),
  refusal('issues-compiled-convert', 'tryConvert, compiled', 'zod-compile', late),
  {
    ...refusal('issues-language', LANGUAGES[0], 'validate', [
      {
        label: 'lowest of any language',
        figure: (ratios, results) =>
          Math.min(...LANGUAGES.map((name) => against(name, ['validate'])(ratios, results))),
        target: 0.4,
      },
    ]),
    title: 'Bad input: languages',
    about: 'Each language, beside the default messages.',
    others: LANGUAGES.slice(1),
  },
];
