import type { Run } from '../steps/step.js';

/** Each retry repeats some of the work of the plan above it, so only so many lie inside each other. */
const MOST_RETRIES = 8;

/**
 * Goes on where a plan has given up. The run from `makeRetry` has each part try its own plan, so the
 * good parts of a bad value stay fast. Many converters never need it, so it is made late.
 */
export function retryRun(makeRetry: () => Run, plain: Run): Run {
  let retry: Run | undefined;
  return (value, at, job) => {
    const { retriesLeft = MOST_RETRIES } = job;
    if (!retriesLeft) return plain(value, at, job);
    job.retriesLeft = retriesLeft - 1;
    const output = (retry ??= makeRetry())(value, at, job);
    // An error leaves the count too low, which only costs speed.
    job.retriesLeft = retriesLeft;
    return output;
  };
}
