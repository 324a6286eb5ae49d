import { WITH_FORMATS } from './formats.js';
import { IN_ORDER } from './in-order.js';
import { MIXED_UNION } from './mixed-union.js';
import { shuffled } from './shuffled.js';
import { FEW_UNDECLARED, UNDECLARED } from './undeclared.js';
import { WEBHOOKS } from './webhooks.js';
import type { Workload } from './workload.js';

export { OTHER_SHAPES } from './other-shapes.js';
export { poolOf } from './pool.js';
export type { Workload };

const SHUFFLED = Object.fromEntries(
  Object.entries(IN_ORDER).map(([name, workload]) => [`${name}, shuffled`, shuffled(workload)]),
);

export const WORKLOADS: Record<string, Workload> = {
  ...WITH_FORMATS,
  ...IN_ORDER,
  'mixed union': MIXED_UNION,
  webhooks: WEBHOOKS,
  '5 of 10 keys': FEW_UNDECLARED,
  ...UNDECLARED,
  ...SHUFFLED,
};

/** The workloads of a checked copy. Each value is given an undeclared key. */
export const COPY_WORKLOADS: Record<string, Workload> = {
  ...WITH_FORMATS,
  flat: IN_ORDER.flat!,
  order: IN_ORDER.order!,
  'tagged union': IN_ORDER.union!,
  records: IN_ORDER.numbers!,
};

export const FORMAT_NAMES: readonly string[] = Object.keys(WITH_FORMATS);
export const IN_ORDER_NAMES: readonly string[] = Object.keys(IN_ORDER);
export const SHUFFLED_NAMES: readonly string[] = Object.keys(SHUFFLED);
export const UNDECLARED_NAMES: readonly string[] = Object.keys(UNDECLARED);
