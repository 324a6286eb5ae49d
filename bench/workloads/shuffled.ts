import { Random } from './random.js';
import type { Workload } from './workload.js';

const KEY_ORDERS = 8;

/** The same data as if from several producers, each with a key order of its own. */
export function shuffled(workload: Workload): Workload {
  const reorder = (value: unknown, producer: number): unknown => {
    if (Array.isArray(value)) return value.map((item) => reorder(item, producer));
    if (typeof value !== 'object' || value === null) return value;
    const entries = new Random(7919 * (producer + 1) ** 3).shuffled(Object.entries(value));
    return Object.fromEntries(entries.map(([key, item]) => [key, reorder(item, producer)]));
  };
  return { ...workload, make: (r) => reorder(workload.make(r), r.int(KEY_ORDERS)) };
}
