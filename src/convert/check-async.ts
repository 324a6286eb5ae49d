import { need } from '../core/internal/misuse.js';
import { nodeOf, withNode } from '../core/internal/node.js';
import { faultsOfAnswer } from './internal/steps/async/answer.js';
import { pendingChecksOf } from './internal/steps/async/pending-list.js';
import type { AsyncCheckNode } from './internal/steps/async/pending.js';

type Answer =
  | boolean
  | readonly { readonly message: string; readonly path?: readonly PropertyKey[] | undefined }[];

/** `AbortSignal` where the compiler's libraries declare it, else its outline. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer T } }
  ? T
  : { readonly aborted: boolean; readonly reason?: unknown };

/**
 * A step of `pipe` that has to wait for its answer: a boolean, or a list as for `withIssues`. It
 * passes its value on, and `convertAsync` runs it after converting, if the steps before it passed.
 *
 * @example
 * const isFree = checkAsync(async (name: string) => name !== 'root');
 * const toName = pipe(trimmed, withMessage(isFree, 'Taken'));
 * await convertAsync(' ada ', toName); // => 'ada'
 * await convertAsync('root', toName); // throws Taken
 */
export function checkAsync<T>(
  check: (value: T, context: { readonly signal: Signal }) => PromiseLike<Answer> | Answer,
): (value: T) => boolean {
  need(typeof check === 'function', 'checkAsync', `a function, got ${typeof check}`);
  const node: AsyncCheckNode = {
    kind: 'opaque',
    label: check.name,
    schedule(step, value, at, job, start) {
      need(job.mayWait, 'checkAsync', 'convertAsync or tryConvertAsync, which wait for it');
      const pending = (job.pending ??= pendingChecksOf(job));
      const before = pending.take(start);
      const { ignores } = nodeOf(step);
      pending.add({
        inner: before?.inner ?? [],
        ignores: ignores && ((fault) => ignores(fault, at)),
        ask: async (signal) =>
          faultsOfAnswer(await check(value as T, { signal }), step, value, at, job.maxIssues),
      });
    },
  };
  // Anywhere else it would be called as a guard, and has no answer to give.
  return withNode(() => {
    throw TypeError('checkAsync needs to be a later step of pipe, which convertAsync runs');
  }, node);
}
