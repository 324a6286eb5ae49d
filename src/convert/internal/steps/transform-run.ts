import { kindOf } from '../../../core/internal/kind-of.js';
import type { Run } from './step.js';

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
    try {
      return change(output, (message) => {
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
      return undefined;
    }
  };
}
