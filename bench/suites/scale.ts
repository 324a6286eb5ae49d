import * as c from 'narrowly/convert';
import { LARGE_VALUES } from '../large-values.js';
import { timeAll, type Timings } from '../time.js';

const toRows = c.toArrayOf(c.toObjectOf({ id: c.toText, tags: c.toArrayOf(c.trimmed) }));

const CASES: typeof LARGE_VALUES = {
  ...LARGE_VALUES,
  'convert, array of objects': [
    (rows) => c.tryConvert(rows, toRows).ok,
    LARGE_VALUES['array of objects']![1],
  ],
};

/** The time for each item. In place of a library, it takes a size such as `100,000 items`. */
export function run(size: string): Timings {
  const count = Number(size.replace(/\D/g, ''));
  return Object.fromEntries(
    Object.entries(CASES).map(([name, [check, make]]) => [
      name,
      timeAll([{ name, pool: [make(count)], run: check, expected: 1 }], 1)[name]! / count,
    ]),
  );
}
