import { lowest, mean } from './goals.js';
import { goal, onEnginesOf } from './on-engines.js';

export const STANDALONE = onEnginesOf({ suite: 'shapes', unit: 'ns a check' })(
  ['Node', 'Bun'],
  {
    id: 'standalone',
    title: 'Generate with no dependency',
    about: 'The output of `narrowly generate --standalone`, beside that of `--inline`.',
    ours: 'generate --standalone',
    peers: ['generate --inline'],
  },
  [
    goal('geometric mean, all workloads', mean(), { Node: { target: 0.9 } }),
    goal('lowest, all workloads', lowest(), { Node: { target: 0.9 } }),
  ],
);
