// Fixed work of the kind that a validator does. Every count is a multiple of its count, which takes
// out most of what differs between builds of Node. To change it is to change all the limits.
import type { Case } from '../timing/time.js';

const WORD = /^[a-z]+\d*$/;

function copyOf(value: unknown): unknown {
  if (typeof value === 'string') return WORD.test(value) && value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) copy[key] = copyOf(value[key as keyof object]);
  return copy;
}

const pool = Array.from({ length: 64 }, (_, index) => ({
  id: index,
  [`key${index % 8}`]: { name: `name${index}`, open: true },
  tags: ['a', 'b c'],
}));

export const YARDSTICK: Case = { name: 'copy', pool, run: copyOf, expected: pool.length };
