import * as c from 'narrowly/convert';
import { LARGE_GUARDS } from '../workloads/large-guards.js';
import { LARGE_VALUES } from '../workloads/large-values.js';
import { timeAll, type Timings } from '../timing/time.js';

const toRows = c.toArrayOf(c.toObjectOf({ id: c.toText, tags: c.toArrayOf(c.trimmed) }));

const CASES: typeof LARGE_VALUES = {
  ...LARGE_VALUES,
  'convert, array of objects': [
    (rows) => c.tryConvert(rows, toRows).ok,
    LARGE_VALUES['array of objects']![1],
  ],
};

const timeValues = (count: number): Timings =>
  Object.fromEntries(
    Object.entries(CASES).map(([name, [run, make]]) => [
      name,
      timeAll([{ name, pool: [make(count)], run, expected: 1 }], 1)[name]! / count,
    ]),
  );

/**
 * Ten usual guards stand against one of ten times the size. A shorter sample could slip between
 * two collections of garbage, and so make linear work look worse than it is.
 */
const timeGuards = (times: number): Timings =>
  Object.fromEntries(
    Object.entries(LARGE_GUARDS).map(([name, [usualSize, prepare]]) => {
      const size = usualSize * times;
      const pool = Array.from({ length: 10 / times }, () => prepare(size));
      const run = (work: () => boolean): boolean => work();
      return [name, timeAll([{ name, pool, run, expected: pool.length }], 4)[name]! / size];
    }),
  );

/**
 * The time for each item of a value, or for each part of a guard. In place of a library, it takes a
 * size such as `100,000 items` or `10 × the usual guard`.
 */
export function run(size: string): Timings {
  const count = Number(size.replace(/\D/g, ''));
  return size.endsWith('guard') ? timeGuards(count) : timeValues(count);
}
