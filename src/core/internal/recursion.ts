import type { Check } from './node.js';

export const DEFAULT_MAX_DEPTH = 1000;

/** How many objects a check visits before it looks out for repeats. */
const UNWATCHED_VISITS = 200;

const enum State {
  Open,
  /** Open, and met again through a cycle, so that other answers now rest on this one. */
  Assumed,
  Passed,
  Failed,
}

interface Visit {
  state: State | undefined;
}

// The state of the outermost recursive check, which clears it when it ends.
let running = false;
let stopped = false;
let levelsLeft = 0;
let visitsLeft = 0;
let gap = 0;
let samples: typeof visits;
let visits: Map<Check, Map<unknown, Visit>> | undefined;
let passed: Visit[] = [];
let sharedVisits: typeof visits;

/** Goes up each time a check ends too deep, which lets `not` tell "too deep" from "no". */
export let overflows = 0;

/** Engines have no error type of their own for this: V8 and WebKit use `RangeError`. */
export const isStackOverflow = (error: unknown): boolean =>
  /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(
    typeof (error as Error | undefined)?.message === 'string'
      ? `${(error as Error).name}: ${(error as Error).message}`
      : '',
  );

/**
 * Runs `check` one level further down a recursive value.
 *
 * The first attempt remembers no answers. When it meets an object twice or goes too deep, the
 * check starts again and remembers each object's answer, which keeps it linear.
 */
export function descend(value: unknown, check: Check, maxDepth: number, cycles: boolean): boolean {
  if (!running) return start(value, check, maxDepth, cycles);
  if (stopped) return false;
  const isReference = typeof value === 'object' ? value !== null : typeof value === 'function';
  let visit: Visit | undefined;
  if (isReference && visits) {
    visit = visitOf(value, check, visits);
    if (visit.state === State.Passed) return true;
    if (visit.state === State.Failed) return false;
    if (visit.state !== undefined) {
      visit.state = State.Assumed;
      return cycles;
    }
  }

  const outer = levelsLeft;
  const inner = Math.min(outer, maxDepth) - 1;
  // A primitive inside the last allowed level is no further level.
  if (isReference ? inner < 0 || (--visitsLeft < 0 && isRepeat(value, check)) : inner < -1) {
    stopped = true;
    return false;
  }
  levelsLeft = inner;
  try {
    return visit ? record(value, check, visit) : !!check(value);
  } finally {
    levelsLeft = outer;
  }
}

/**
 * Notes one visit in 32 or so. At most 64 visits for each object can go by before one is noted
 * twice, and the gaps vary so that no regular layout slips through them.
 */
function isRepeat(value: unknown, check: Check): boolean {
  const sample = visitOf(value, check, (samples ??= new Map<Check, Map<unknown, Visit>>()));
  const isKnown = sample.state !== undefined;
  sample.state = State.Open;
  visitsLeft = gap = (gap * 5 + 1) % 64;
  return isKnown;
}

function visitOf(value: unknown, check: Check, all: Map<Check, Map<unknown, Visit>>): Visit {
  let byValue = all.get(check);
  if (!byValue) all.set(check, (byValue = new Map<unknown, Visit>()));
  let visit = byValue.get(value);
  if (!visit) byValue.set(value, (visit = { state: undefined }));
  return visit;
}

function record(value: unknown, check: Check, visit: Visit): boolean {
  const mark = passed.length;
  let ok = false;
  visit.state = State.Open;
  try {
    return (ok = !!check(value));
  } finally {
    if (ok) passed.push(visit);
    else if ((visit.state as State) === State.Assumed) {
      // What passed by assuming this object good has to be checked again.
      for (const other of passed.splice(mark)) other.state = undefined;
    }
    visit.state = ok ? State.Passed : State.Failed;
  }
}

function start(value: unknown, check: Check, maxDepth: number, cycles: boolean): boolean {
  running = true;
  visits = sharedVisits;
  visitsLeft = visits ? Infinity : UNWATCHED_VISITS;
  gap = 0;
  try {
    for (;;) {
      stopped = false;
      levelsLeft = maxDepth;
      try {
        const ok = descend(value, check, maxDepth, cycles);
        if (!stopped) return ok;
      } catch (error) {
        // After a stop, a user's predicate may throw over an answer that was never final.
        if (!stopped && !isStackOverflow(error)) throw error;
      }
      if (visits) {
        overflows++;
        return false;
      }
      visits = new Map();
      visitsLeft = Infinity;
    }
  } finally {
    running = false;
    samples = undefined;
    if (visits) {
      visits = undefined;
      passed = [];
    }
  }
}

/** Lets the checks inside `run` remember each other's answers, for a reader that asks at every level. */
export function sharingVisits<T>(run: () => T): T {
  const outer = sharedVisits;
  sharedVisits = new Map();
  try {
    return run();
  } finally {
    sharedVisits = outer;
  }
}
