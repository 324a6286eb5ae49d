import { innerMap } from './inner-map.js';
import type { Check, Share } from './node.js';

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
  /** How many visits had passed when it began. */
  mark: number;
}

/** For each check, its visit to each object. */
type Visits = Map<unknown, Map<unknown, Visit>>;

// The state of the outermost recursive check, or of the loop around it, which clears it when it ends.
let running = false;
let sharing = false;
let stopped = false;
let metCycle = false;
let levelsLeft = 0;
let visitsLeft = UNWATCHED_VISITS;
let gap = 0;
let samples: Visits | undefined;
let visits: Visits | undefined;
let passed: Visit[] = [];

/** Goes up each time a check ends too deep, which lets `not` tell "too deep" from "no". */
export let overflows = 0;

/**
 * Engines have no error type of their own for this: V8 and WebKit use `RangeError`. No pattern may
 * be used here, since V8 aborts when it has to compile one at the end of the stack.
 */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  return (
    (name === 'RangeError' || name === 'InternalError') &&
    typeof message === 'string' &&
    (message.startsWith('Maximum call stack') || message.startsWith('too much recursion'))
  );
}

/**
 * The check for one level of a recursive value. It is one small function, since each frame on the
 * way down takes from the depth that the stack allows.
 *
 * The first attempt remembers no answers. When it meets an object twice or goes too deep, the
 * check starts again and remembers each object's answer, which keeps it linear.
 */
export function levelOf(resolve: () => Check, maxDepth: number, cycles: boolean): Check {
  const level: Check = (value) => {
    if (!running) return start(level, value, maxDepth);
    if (stopped) return false;
    const check = resolve();
    const visit = visitOf(value, check, visits);
    if (visit && !open(visit)) return recall(visit, cycles);
    const outer = levelsLeft;
    let ok = false;
    try {
      return (ok = goDown(value, check, maxDepth) && !!check(value));
    } finally {
      levelsLeft = outer;
      if (visit) close(visit, ok);
    }
  };
  return level;
}

/**
 * For one container: makes the recursive checks that its loop starts share what they remember.
 * Otherwise each item that points back at the container would go through all the others again.
 */
export function sharingVisits(): Share {
  const container: Share = (loop) => (value) =>
    running && !metCycle ? loop(value) : share(loop, value, container);
  return container;
}

function share(loop: Check, value: unknown, container: Share): boolean {
  if (!running) return whileSharing(() => loop(value));
  // The way back to a container need not lead through a `lazy`, so it is remembered too.
  const visit = visitOf(value, container, visits);
  if (visit && !open(visit)) return recall(visit, true);
  let ok = false;
  try {
    return (ok = loop(value));
  } finally {
    if (visit) close(visit, ok);
  }
}

/** Keeps what each recursive check inside `run` remembers for the next. */
export function whileSharing<T>(run: () => T): T {
  if (running || sharing) return run();
  sharing = true;
  try {
    return run();
  } finally {
    sharing = false;
    forget();
  }
}

const isReference = (value: unknown): boolean =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** Takes one of the levels that are left, or stops the attempt. */
function goDown(value: unknown, check: Check, maxDepth: number): boolean {
  levelsLeft = Math.min(levelsLeft, maxDepth) - 1;
  // A primitive inside the last allowed level is no further level.
  stopped = isReference(value)
    ? levelsLeft < 0 || (--visitsLeft < 0 && isRepeat(value, check))
    : levelsLeft < -1;
  return !stopped;
}

/**
 * Notes one visit in 32 or so. At most 64 visits for each object can go by before one is noted
 * twice, and the gaps vary so that no regular layout slips through them.
 */
function isRepeat(value: unknown, check: Check): boolean {
  visitsLeft = gap = (gap * 5 + 1) % 64;
  return !open(visitOf(value, check, (samples ??= new Map<unknown, never>()))!);
}

function visitOf(value: unknown, check: Check | Share, all: Visits | undefined): Visit | undefined {
  if (!all || !isReference(value)) return undefined;
  // A compiled guard shares its node with the plain one, and a check may pass through both.
  const byValue = innerMap(all, '~node' in check ? check['~node'] : check);
  let visit = byValue.get(value);
  if (!visit) byValue.set(value, (visit = { state: undefined, mark: 0 }));
  return visit;
}

/** Begins a visit, unless the object has been met before. */
function open(visit: Visit): boolean {
  if (visit.state !== undefined) return false;
  visit.state = State.Open;
  visit.mark = passed.length;
  return true;
}

function close(visit: Visit, ok: boolean): void {
  if (ok) passed.push(visit);
  else if (visit.state === State.Assumed) {
    // What passed by assuming this object good has to be checked again.
    for (const other of passed.splice(visit.mark)) other.state = undefined;
  }
  visit.state = ok ? State.Passed : State.Failed;
}

/** The answer for an object that has been met before. */
function recall(visit: Visit, cycles: boolean): boolean {
  if (visit.state === State.Passed) return true;
  if (visit.state === State.Failed) return false;
  visit.state = State.Assumed;
  metCycle = true;
  return cycles;
}

function start(level: Check, value: unknown, maxDepth: number): boolean {
  let isAnswered = false;
  running = true;
  try {
    for (;;) {
      stopped = false;
      levelsLeft = maxDepth;
      try {
        const ok = level(value);
        isAnswered = !stopped;
        if (isAnswered) return ok;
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
    // A check that was cut short has recorded failures that are none.
    if (!sharing || !isAnswered) forget();
  }
}

function forget(): void {
  if (visits) passed = [];
  visits = samples = undefined;
  metCycle = false;
  visitsLeft = UNWATCHED_VISITS;
  gap = 0;
}
