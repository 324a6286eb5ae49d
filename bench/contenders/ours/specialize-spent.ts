// `specialize` in a program whose earlier guards have taken all the stamps.
import { countPasses } from '../../timing/time.js';
import { OTHER_SHAPES, WORKLOADS, poolOf } from '../../workloads/all.js';
import { check } from './specialize.js';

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
    const earlier = check(schema, 'earlier');
    for (let round = 0; round < 120; round++) countPasses(pool, earlier);
  }
}

export { check };
