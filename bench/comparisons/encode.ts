import { lowest, mean } from './goals.js';
import { goal, onEnginesOf } from './on-engines.js';

export const ENCODE = onEnginesOf({ suite: 'encode', unit: 'ns a value' })(
  ['Node'],
  {
    id: 'encode',
    title: 'Encoding',
    about: "`encode`, beside zod's `encode` over codecs for dates, bigints and money.",
    ours: 'narrowly',
    peers: ['zod'],
  },
  [
    goal('geometric mean', mean(), { Node: { target: 1 } }),
    goal('lowest', lowest(), { Node: { target: 1 } }),
  ],
);
