import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { issuesOf } from './internal/diagnose.js';
import { distinct } from './internal/distinct.js';
import { errorOf, optionsOf } from './internal/error-of.js';
import { ROOT } from './internal/fault.js';
import { explainValue } from './internal/kinds.js';
import { walkOf } from './internal/walk.js';
import type { ParseOptions } from './options.js';
import { parse } from './parse.js';

declare function setTimeout(callback: (nothing: unknown) => void): unknown;

/** A task is so short that to look at the clock after each would double the time. */
const STEPS_BETWEEN_LOOKS = 500;
const MILLISECONDS_A_TURN = 8;

/** The options of `parseAsync`. */
export interface ParseAsyncOptions extends ParseOptions {
  /** An `AbortSignal`. Once it is aborted, the promise rejects with its reason. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined;
}

/**
 * `parse` that lets other work run while it goes through a large value. It takes longer in all.
 *
 * @example
 * await parseAsync([1, 2], arrayOf(isNumber)); // => [1, 2]
 */
export async function parseAsync<T>(
  value: unknown,
  guard: GuardOnly<T, 'for a converter, use convertAsync'>,
  options?: ParseAsyncOptions | string,
): Promise<T> {
  const settings: ParseAsyncOptions | undefined = optionsOf(options);
  needGuard(guard, 'parseAsync');
  const walk = walkOf(settings);
  // With a number of levels, the walk enters every object itself and so can pause anywhere.
  walk.levels = Infinity;
  walk.tasks.push(() => explainValue(guard, value, ROOT, walk));
  let turnEnds = 0;
  for (let steps = 1; ; steps++) {
    if (steps % STEPS_BETWEEN_LOOKS === 0 && Date.now() >= turnEnds) {
      await new Promise((resume) => setTimeout(resume));
      turnEnds = Date.now() + MILLISECONDS_A_TURN;
    }
    if (settings?.signal?.aborted) throw settings.signal.reason;
    const task = walk.tasks.pop();
    if (!task) break;
    try {
      task();
    } catch {
      // Only the guard can say whether it would have come as far as the error.
      return parse(value, guard, settings);
    }
  }
  if (walk.unsure) return parse(value, guard, settings);
  if (walk.faults.length)
    throw errorOf(issuesOf({ faults: distinct(walk.faults) }, settings), settings);
  return value as T;
}
