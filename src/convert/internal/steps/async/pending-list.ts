import type { Job } from '../step.js';
import type { Pending, PendingChecks } from './pending.js';
import { runChecks } from './run-checks.js';

export function pendingChecksOf(job: Job): PendingChecks {
  const list: Pending[] = [];
  return {
    get size() {
      return list.length;
    },
    add(pending) {
      if (pending) list.push(pending);
    },
    take: (start = 0) => (list.length > start ? { inner: list.splice(start) } : undefined),
    amend(start = 0, change) {
      if (list.length > start) list.push({ inner: list.splice(start), change });
    },
    async settle(signal) {
      const found = await runChecks(list, job.maxIssues - job.faults.length, signal);
      for (const fault of found) job.faults.push(fault);
    },
  };
}
