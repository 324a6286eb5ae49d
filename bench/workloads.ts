import { Random } from './random.js';
import { IN_ORDER } from './workloads/in-order.js';
import { MIXED_UNION } from './workloads/mixed-union.js';
import { shuffled } from './workloads/shuffled.js';
import { FEW_UNDECLARED, UNDECLARED } from './workloads/undeclared.js';
import { WEBHOOKS } from './workloads/webhooks.js';
import type { Workload } from './workloads/workload.js';

export { OTHER_SHAPES } from './workloads/other-shapes.js';
export type { Workload };

const POOL_SIZE = 256;

const SHUFFLED = Object.fromEntries(
  Object.entries(IN_ORDER).map(([name, workload]) => [`${name}, shuffled`, shuffled(workload)]),
);

export const WORKLOADS: Record<string, Workload> = {
  ...IN_ORDER,
  'mixed union': MIXED_UNION,
  webhooks: WEBHOOKS,
  '5 of 10 keys': FEW_UNDECLARED,
  ...UNDECLARED,
  ...SHUFFLED,
};

export const IN_ORDER_NAMES: readonly string[] = Object.keys(IN_ORDER);
export const SHUFFLED_NAMES: readonly string[] = Object.keys(SHUFFLED);
export const UNDECLARED_NAMES: readonly string[] = Object.keys(UNDECLARED);

/** Distinct values, as `JSON.parse` lays them out. */
export function poolOf(make: Workload['make'], size = POOL_SIZE): unknown[] {
  const random = new Random(1);
  return random.list(size, (index) => JSON.parse(JSON.stringify(make(random, index))) as unknown);
}
