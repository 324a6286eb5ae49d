import type { Guard } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { issuesOf } from './internal/diagnose.js';
import { errorOf, optionsOf } from './internal/error-of.js';
import { ROOT, type Fault } from './internal/fault.js';
import { explainValue } from './internal/kinds.js';
import { advance, walkOf, type Walk } from './internal/walk.js';
import type { ParseOptions } from './options.js';
import { parse } from './parse.js';

declare function setTimeout(callback: (nothing: unknown) => void): unknown;

/** A step is at most one short run of explaining. */
const STEPS_BETWEEN_LOOKS = 8;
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
  guard: Guard<T>,
  options?: ParseAsyncOptions | string,
): Promise<T> {
  const settings: ParseAsyncOptions | undefined = optionsOf(options);
  needGuard(guard, 'parseAsync');
  const walk: Walk = walkOf(
    () => explainValue(guard, value, ROOT, walk),
    settings?.maxIssues,
    settings?.allRules,
  );
  // With a number of levels, the walk enters every object itself and so can pause anywhere.
  walk.levels = Infinity;
  let faults: Fault[] = [];
  let turnEnds = 0;
  for (let steps = 1; ; steps++) {
    if (steps % STEPS_BETWEEN_LOOKS === 0 && Date.now() >= turnEnds) {
      await new Promise((resume) => setTimeout(resume));
      turnEnds = Date.now() + MILLISECONDS_A_TURN;
    }
    if (settings?.signal?.aborted) throw settings.signal.reason;
    // Only the guard can say whether it would have come as far as the error.
    if (walk.threw) return parse(value, guard, settings);
    if (!walk.waiting.length) break;
    faults = advance(faults, walk);
  }
  if (walk.unsure) return parse(value, guard, settings);
  if (faults.length) throw errorOf(issuesOf(faults, settings), settings);
  return value as T;
}
