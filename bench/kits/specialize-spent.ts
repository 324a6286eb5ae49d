// `specialize` in a program whose earlier guards have taken all the copies.
import { buildOf } from '../kit.js';
import { countPasses } from '../time.js';
import { OTHER_SHAPES, WORKLOADS, poolOf } from '../workloads.js';
import { kit } from './specialize.js';

// Between them, these have every kind of part that the workloads have.
const EARLIER = [
  ...OTHER_SHAPES.slice(0, 6),
  WORKLOADS.order!,
  WORKLOADS.numbers!,
  WORKLOADS.webhooks!,
];

for (const { schema, make } of EARLIER) {
  const pool = poolOf(make, 32);
  for (let guards = 0; guards < 40; guards++) {
    const check = buildOf({ kit })(schema, 'earlier');
    for (let round = 0; round < 120; round++) countPasses(pool, check);
  }
}

export { kit };
