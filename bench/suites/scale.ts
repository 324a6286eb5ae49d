import * as c from 'narrowly/convert';
import { LARGE_GUARDS } from '../large-guards.js';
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

const timeOnce = (
  name: string,
  value: unknown,
  run: (value: unknown) => boolean,
  passes: number,
): number => timeAll([{ name, pool: [value], run, expected: 1 }], passes)[name]!;

const timeValues = (count: number): Timings =>
  Object.fromEntries(
    Object.entries(CASES).map(([name, [check, make]]) => [
      name,
      timeOnce(name, make(count), check, 1) / count,
    ]),
  );

const timeGuards = (times: number): Timings =>
  Object.fromEntries(
    Object.entries(LARGE_GUARDS).map(([name, [usualSize, prepare]]) => {
      const size = usualSize * times;
      return [name, timeOnce(name, undefined, prepare(size), 4) / size];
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
