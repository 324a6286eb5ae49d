import { isUnknown } from 'narrowly';
import { compile, compileConverter } from 'narrowly/compile';
import { tryConvert, type Converter } from 'narrowly/convert';
import { specialize, specializeConverter } from 'narrowly/specialize';
import type { Input, Speed, Timing } from '../protocol.js';
import { CROWD_SIZE, runOtherConverters, runOtherGuards } from './crowd.js';
import { evaluate } from './evaluate.js';
import { readJson } from './json.js';
import type { Swap } from './library.js';
import { faultOf } from './mistake.js';
import { isConverter, isFromLibrary, type Subject } from './recorder.js';

type Check = (value: unknown) => boolean;
type Loop = (pool: readonly unknown[], check: Check) => number;

const MOST_ROUNDS = 9;
/** Slow calls get fewer rounds, so that those take about this long in all. */
const ALL_ROUNDS_MILLISECONDS = 2000;
const FEWEST_ROUNDS = 3;
/** A browser's clock may move in steps of a millisecond. */
const ROUND_MILLISECONDS = 40;
const WARM_UP_MILLISECONDS = 150;
/** More than `specialize` needs to find a guard hot. */
const WARM_UP_CALLS = 1100;
const WARM_UP_CALLS_MILLISECONDS = 500;
/** How many items of each list, and keys of a record, are left in the value for those calls. */
const SHORT_LIST = 2;
const SHORT_RECORD = 50;
/** A median this many times the fastest round says more about the device than about the guard. */
const UNSTEADY = 1.3;
const MOST_COPIES = 128;
const POOL_CHARACTERS = 1_000_000;

/**
 * Counts the passes, so that no call can be optimised away. Each form gets source of its own, and
 * so a call site that meets one function, as a program's does.
 */
const loopFor = (form: string): Loop =>
  new Function(
    'pool',
    'check',
    `let passes = 0; // ${form}
    for (let index = 0; index < pool.length; index++) if (check(pool[index])) passes++;
    return passes;`,
  ) as Loop;

/** A value of the same shape that is quick to check. */
function shortened(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, SHORT_LIST).map(shortened);
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).slice(0, SHORT_RECORD);
  return Object.fromEntries(fields.map(([key, field]) => [key, shortened(field)]));
}

/** Calls a form until it counts as hot, which would take minutes on a large value. */
function makeHot(check: Check, value: unknown): void {
  const end = performance.now() + WARM_UP_CALLS_MILLISECONDS;
  for (let call = 0; call < WARM_UP_CALLS && performance.now() < end; call++) {
    try {
      check(value);
    } catch {
      // A rule may rely on what was left out.
    }
  }
}

/** Warms a form up, and gives a function that times one round of it in nanoseconds a call. */
function warmed(
  form: string,
  check: Check,
  pool: readonly unknown[],
  passes: boolean,
): () => number {
  const loop = loopFor(form);
  function millisecondsFor(sweeps: number): number {
    const start = performance.now();
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (loop(pool, check) !== (passes ? pool.length : 0))
        throw new Error(
          'its answer for the same JSON changes from call to call, so it cannot be timed',
        );
    }
    return performance.now() - start;
  }

  makeHot(check, pool.length < MOST_COPIES ? shortened(pool[0]) : pool[0]);
  let spent = 0;
  let sweeps = 1;
  let last = 0;
  while (spent < WARM_UP_MILLISECONDS || last < ROUND_MILLISECONDS) {
    last = millisecondsFor(sweeps);
    spent += last;
    if (last < ROUND_MILLISECONDS) sweeps *= 2;
  }
  return () => (millisecondsFor(sweeps) * 1e6) / sweeps / pool.length;
}

function timeAll(
  forms: Readonly<Record<string, Check>>,
  pool: readonly unknown[],
  passes: boolean,
): Timing[] {
  const timers = Object.entries(forms).map(([form, check]) => ({
    form,
    time: warmed(form, check, pool, passes),
    times: [] as number[],
  }));
  // The forms take turns, so that a busy moment does not fall on one of them alone.
  const end = performance.now() + ALL_ROUNDS_MILLISECONDS;
  let rounds = 0;
  while (rounds < FEWEST_ROUNDS || (rounds < MOST_ROUNDS && performance.now() < end)) {
    for (const { time, times } of timers) times.push(time());
    rounds++;
  }
  return timers.map(({ form, times }) => {
    times.sort((a, b) => a - b);
    const median = (times[(rounds - 1) >> 1]! + times[rounds >> 1]!) / 2;
    return { form, rounds, median, fastest: times[0]!, slowest: times.at(-1)! };
  });
}

function notesOn(
  check: Subject['value'],
  passes: boolean,
  copies: number,
  timings: readonly Timing[],
): string[] {
  const notes: string[] = [];
  if (!isFromLibrary(check))
    notes.push('This is a function of your own, which specialize and compile can only call.');
  else if (!passes && isConverter(check))
    notes.push(
      'This JSON fails, so most of the time goes to its issues. Time JSON that passes to see the conversion.',
    );
  else if (!passes)
    notes.push(
      'This JSON fails, and a guard stops at the first fault. Time JSON that passes to see the whole check.',
    );
  if (timings.some(({ fastest, median }) => median > fastest * UNSTEADY))
    notes.push(
      'The rounds differed widely, so this device was busy. Measure again when it is idle.',
    );
  notes.push(
    `The median of ${timings[0]!.rounds} rounds after a warm-up, over ${copies} copies of your JSON, with each answer checked. ` +
      `${CROWD_SIZE} other shapes ran first, as they would in a real program. Parsing is not timed. Data that varies may be slower.`,
  );
  return notes;
}

/** The last result is kept, or the engine could skip building it. */
function converting(converter: Converter<unknown>): Check {
  const kept: { ok: boolean }[] = [];
  return (value) => (kept[0] = tryConvert(value, converter)).ok;
}

const formsOf = (subject: Subject['value']): Record<'Plain' | 'Specialized' | 'Compiled', Check> =>
  isConverter(subject)
    ? {
        Plain: converting(subject),
        Specialized: converting(specializeConverter(subject)),
        Compiled: converting(compileConverter(subject)),
      }
    : { Plain: subject, Specialized: specialize(subject), Compiled: compile(subject) };

export async function speedOf(input: Input): Promise<Speed> {
  try {
    let hasAsyncChecks = false;
    const swap: Swap = (name, value) => {
      // The code may have sped its guard up already, which would leave no plain one to time.
      if (/^(compile|specialize)(Converter)?$/.test(name)) return (guard: unknown) => guard;
      if (name !== 'checkAsync') return value;
      return () => {
        hasAsyncChecks = true;
        return isUnknown;
      };
    };
    const check = (await evaluate(input, { swap })).subject.value;

    const copies = Math.max(
      2,
      Math.min(MOST_COPIES, Math.floor(POOL_CHARACTERS / input.json.length)),
    );
    const pool = Array.from({ length: copies }, () => readJson(input.json));
    runOtherGuards();
    if (isConverter(check)) runOtherConverters();
    const forms = formsOf(check);
    const passes = !!forms.Plain(pool[0]);
    const timings = timeAll(forms, pool, passes);
    const notes = notesOn(check, passes, copies, timings);
    if (hasAsyncChecks) notes.unshift('Async checks are left out, and count as passed.');
    return { timings, notes };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}
