// A call with two arguments: bare, with its guards written in, and under a contract.
import { isDefined, isInteger, isNumber, isString, type Guard } from 'narrowly';
import { checked, configureContracts } from 'narrowly/contracts';
import { ownLoop, timeAll, type Timings } from '../timing/time.js';
import { poolOf } from '../workloads/all.js';

type Sum = (text: string, count: number) => number;

const sum: Sum = (text, count) => text.length + count;
const args = [isString, isInteger] as const;

const FORMS: Record<string, () => Sum> = {
  bare: () => sum,
  'with its guards': () => (text, count) =>
    isString(text) && isInteger(count) ? sum(text, count) : 0,
  checked: () => checked(sum, { args }),
  'checked, with its result': () => checked(sum, { args, returns: isNumber }),
  'checked, through rest': () =>
    checked((...all: unknown[]) => sum(all[0] as string, all[1] as number), { rest: isDefined }),
  'off in its contract': () => checked(sum, { args, enabled: false }),
  'off by configuration': () => (configureContracts({ enabled: false }), checked(sum, { args })),
};

/** Other contracts run first, so that shared code is as polymorphic as in a real program. */
function warmUp(): void {
  for (let index = 0; index < 36; index++) {
    const guard = [isNumber, isInteger][index % 2] as Guard<unknown>;
    const fn = new Function('a', `return a + ${index}`) as (value: unknown) => unknown;
    const other = checked(fn, { args: [guard], returns: guard });
    for (let round = 0; round < 2000; round++) other(round);
  }
}

export function run(): Timings {
  warmUp();
  const pool = poolOf((r) => ({ text: r.text(), count: 1 + r.int(9) }));
  return Object.assign(
    {},
    ...Object.entries(FORMS).map(([name, make]) => {
      // A call site of its own, which knows only this function.
      const call = new Function('fn', `return (one) => fn(one.text, one.count) // ${name}`)(
        make(),
      ) as (one: never) => number;
      return timeAll([{ name, pool, run: call, loop: ownLoop(), expected: pool.length }]);
    }),
  ) as Timings;
}
