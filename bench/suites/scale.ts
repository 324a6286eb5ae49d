import { LARGE_VALUES } from '../large-values.js';
import { timeAll, type Timings } from '../time.js';

/** The time for each item. In place of a library, it takes a size such as `100,000 items`. */
export function run(size: string): Timings {
  const count = Number(size.replace(/\D/g, ''));
  return Object.fromEntries(
    Object.entries(LARGE_VALUES).map(([name, [check, make]]) => [
      name,
      timeAll([{ name, pool: [make(count)], run: check, expected: 1 }], 1)[name]! / count,
    ]),
  );
}
