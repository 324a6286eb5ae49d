import { kindOf } from '../../../core/internal/kind-of.js';
import { need } from '../../../core/internal/misuse.js';
import type { Run } from './step.js';

/** In an async function, `refuse` rejects a promise that nobody may hold, which would end the process. */
function markHandled(result: unknown): void {
  if (result instanceof Promise) result.catch(() => undefined);
}

/** The work of `transform`. */
export function transformRun<T>(
  run: Run,
  change: (value: T, refuse: (message: string) => never) => unknown,
): Run {
  return (value, at, job) => {
    const { faults } = job;
    const start = faults.length;
    const output = run(value, at, job) as T;
    if (faults.length > start) return undefined;
    let result: unknown;
    let hasReturned = false;
    try {
      result = change(output, (message) => {
        markHandled(result);
        need(!hasReturned, 'transform', 'to refuse before any await; to wait, use checkAsync');
        faults.push({
          at,
          code: 'not_convertible',
          expected: 'valid value',
          received: kindOf(value),
          value: output,
          message,
        });
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- caught below, and needs no stack
        throw job;
      });
    } catch (error) {
      if (error !== job) throw error;
    } finally {
      hasReturned = true;
    }
    if (faults.length > start) markHandled(result);
    return result;
  };
}
