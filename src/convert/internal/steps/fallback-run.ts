import { fresh } from './fresh.js';
import type { Run } from './step.js';

/** The work of `withFallback`. */
export function fallbackRun(run: Run, fallback: unknown): Run {
  return (value, at, job) => {
    const start = job.faults.length;
    const firstCheck = job.pending?.size;
    let output: unknown;
    let hasFailed: boolean;
    try {
      output = run(value, at, job);
    } finally {
      // After an error too, or a union would take these faults for a refusal.
      hasFailed = job.faults.splice(start).length > 0;
    }
    if (!hasFailed) return output;
    // These checks are about a value that the fallback replaces.
    job.pending?.take(firstCheck);
    return fresh(fallback);
  };
}
