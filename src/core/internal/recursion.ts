// How `lazy` checks a recursive value in linear time, to a set depth, with any size of stack.
//
// Most values are trees, so a first attempt only counts levels, and samples the objects that it
// meets. It stops if it meets one twice or goes too deep. The second attempt records a visit for
// each object, and so checks none twice. An object that is met while its own check is still open
// lies on a cycle: if cycles are allowed, it is assumed to be good until that check ends.
import { innerMap } from './inner-map.js';
import type { Check, Described, Share } from './node.js';

export const DEFAULT_MAX_DEPTH = 1000;

/** How many objects the first attempt meets before it begins to sample them. */
const UNWATCHED_VISITS = 200;

/** How often a check goes on after running out of stack. Getters can make a value that never ends. */
const MOST_RESUMES = 20;

const enum State {
  /** Its check has begun, and has no answer yet. */
  Open,
  /** Open, and met again through a cycle, so that other answers now rest on this one. */
  Assumed,
  Passed,
  Failed,
  /** It passed on the assumption that another object was good, and that one failed. */
  Revoked,
}

/** One check of one object, with all that it takes to run it again. */
interface Visit {
  state: State;
  readonly check: Check;
  readonly value: unknown;
  readonly levelsLeft: number;
  /** The visit that waits for this one. */
  readonly outer: Visit | undefined;
  /** The length of `passed` when it began. The later ones may rest on this visit. */
  readonly mark: number;
}

/** For each check, something about each object. */
type Table<T> = Map<unknown, Map<unknown, T>>;

/** What a recursive check has learnt of a value. Inside a loop, the next check goes on with it. */
interface Memory {
  /** How many objects go by before the next sample, and how many went by before the last. */
  visitsLeft: number;
  gap: number;
  samples?: Table<true>;
  /** Only the second attempt has these. */
  visits?: Table<Visit>;
  /** The innermost visit that has no answer yet. */
  open?: Visit | undefined;
  metCycle?: true;
  /** In the order in which they passed. */
  readonly passed: Visit[];
}

const newMemory = (): Memory => ({ visitsLeft: UNWATCHED_VISITS, gap: 0, passed: [] });

/** A conversion runs many checks at different times. Its memory waits here between them. */
const memories = /* @__PURE__ */ new WeakMap<object, Memory>();

// A guard takes only a value, so the state of the check that is under way lives here.
let memory = /* @__PURE__ */ newMemory();
/** Whether an outermost recursive check has begun. */
let running = false;
/** Whether a loop around the outermost checks keeps `memory` from one to the next. */
let sharing = false;
/** Whether the attempt has been given up. Each level then returns `false`, which is no answer. */
let stopped = false;
let levelsLeft = 0;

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

const isReference = (value: unknown): boolean =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** The check for one level of a recursive value. The outermost level starts the attempts. */
export function levelOf(resolve: () => Check, maxDepth: number, cycles: boolean): Check {
  const level: Check = (value) => {
    if (!running) return start(level, value, maxDepth);
    if (stopped) return false;
    const check = resolve();
    const outer = levelsLeft;
    levelsLeft = Math.min(outer, maxDepth) - 1;
    try {
      // A primitive inside the last allowed level is no further level.
      if (!isReference(value)) stopped = levelsLeft < -1;
      else if (memory.visits) return visitOnce(value, check, check, cycles);
      else stopped = levelsLeft < 0 || (--memory.visitsLeft < 0 && isRepeat(value, check));
      return !stopped && !!check(value);
    } finally {
      levelsLeft = outer;
    }
  };
  return level;
}

/**
 * For one container: makes the recursive checks that its loop starts share what they remember.
 * Otherwise each item that points back at the container would go through all the others again.
 */
export function sharingVisits(): Share {
  const container: Share = (loop) => (value) => {
    if (!running) return shareLoop(loop, value);
    // The way back to a container need not lead through a `lazy`, so it is remembered too.
    return memory.metCycle && isReference(value)
      ? visitOnce(value, loop, container, true)
      : loop(value);
  };
  return container;
}

// This stands apart, or each call of the container's check would allocate for the closure.
const shareLoop = (loop: Check, value: unknown): boolean => whileSharing(() => loop(value));

/** Keeps what each recursive check inside `run` remembers for the next, and for its `owner`. */
export function whileSharing<T>(run: () => T, owner?: object): T {
  if (running || sharing) return run();
  sharing = true;
  if (owner) memory = memories.get(owner) ?? memory;
  try {
    return run();
  } finally {
    sharing = false;
    if (owner) memories.set(owner, memory);
    memory = newMemory();
  }
}

/** A check's part of a table. It goes by the node, which a compiled guard shares with the plain one. */
const rowOf = <T>(table: Table<T>, owner: Described | Share): Map<unknown, T> =>
  innerMap(table, '~node' in owner ? owner['~node'] : owner);

/**
 * Takes a sample, and says whether it had been taken before. The gaps between samples go through
 * all lengths below 64, so that no regular layout slips between them. A value of n objects thus
 * shows a repeat within 64 × n visits.
 */
function isRepeat(value: unknown, check: Check): boolean {
  memory.visitsLeft = memory.gap = (memory.gap * 5 + 1) % 64;
  const noted = rowOf((memory.samples ??= new Map<unknown, never>()), check);
  const isNoted = noted.has(value);
  noted.set(value, true);
  return isNoted;
}

/** Checks an object, unless the `owner` of the check has met it before. */
function visitOnce(value: unknown, check: Check, owner: Check | Share, cycles: boolean): boolean {
  const row = rowOf(memory.visits!, owner);
  let visit = row.get(value);
  if (visit && visit.state !== State.Revoked) return recall(visit, cycles);
  stopped ||= levelsLeft < 0;
  if (stopped) return false;
  const { open: outer, passed } = memory;
  visit = { state: State.Open, check, value, levelsLeft, outer, mark: passed.length };
  memory.open = visit;
  row.set(value, visit);
  try {
    return close(visit, !!check(value));
  } catch (error) {
    // A visit that ran out of stack stays open, for `start` to finish.
    if (!isStackOverflow(error)) close(visit, false);
    throw error;
  }
}

/** Records an answer. If an object that was assumed good fails, all that passed inside it is void. */
function close(visit: Visit, ok: boolean): boolean {
  // An inner visit is still open only if a user's function caught a stack overflow.
  stopped ||= memory.open !== visit;
  if (ok) memory.passed.push(visit);
  else if (visit.state === State.Assumed)
    for (const other of memory.passed.splice(visit.mark)) other.state = State.Revoked;
  visit.state = ok ? State.Passed : State.Failed;
  memory.open = visit.outer;
  return ok;
}

/** The answer for an object that has been met before. */
function recall(visit: Visit, cycles: boolean): boolean {
  if (visit.state === State.Passed) return true;
  if (visit.state === State.Failed) return false;
  visit.state = State.Assumed;
  memory.metCycle = true;
  return cycles;
}

/**
 * Runs the visits that ran out of stack again, innermost first, so that each finds the answer that
 * it waited for. How deep a check goes then does not depend on the size of the engine's frames.
 */
function finishOpenVisits(): void {
  while (memory.open && !stopped) {
    const visit = memory.open;
    levelsLeft = visit.levelsLeft;
    close(visit, !!visit.check(visit.value));
  }
}

/** Runs the outermost level: the first attempt, the second, and that again after each stack overflow. */
function start(level: Check, value: unknown, maxDepth: number): boolean {
  let isAnswered = false;
  running = true;
  try {
    for (let resumes = 0; ; resumes++) {
      stopped = false;
      try {
        finishOpenVisits();
        levelsLeft = maxDepth;
        const ok = level(value);
        isAnswered = !stopped;
        if (isAnswered) return ok;
      } catch (error) {
        // After a stop, a user's predicate may throw over an answer that was never final.
        if (!stopped && !isStackOverflow(error)) throw error;
      }
      // The second attempt stops only when the value is too deep.
      if (memory.visits && (stopped || resumes > MOST_RESUMES)) {
        overflows++;
        return false;
      }
      memory.visits ??= new Map();
    }
  } finally {
    running = false;
    // An attempt that stopped has recorded failures that are not real, so they are not shared.
    if (!sharing || !isAnswered) memory = newMemory();
  }
}
