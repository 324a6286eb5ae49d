import { nodeOf, type Check } from '../../../core/internal/node.js';
import { faultsOf } from '../../../inspect/explain/internal/diagnose.js';
import { explainLeaf } from '../../../inspect/explain/internal/leaves.js';
import type { Run } from './step.js';

/** Whether a check is built in, and its failure is one fault. */
function isSimple(check: Check): boolean {
  const node = nodeOf(check);
  return node.kind === 'rule' || node.kind === 'literal' || (node.kind === 'type' && !node.resolve);
}

/** The work of a guard among converters. */
export function guardRun(guard: Check): Run {
  const node = nodeOf(guard);
  const checks = node.kind === 'refine' ? [node.guard, ...node.rules] : [guard];
  const areSimple = checks.every(isSimple);
  return (value, at, job) => {
    // Most guards are of this kind, and a walk would take several times as long to find their fault.
    if (areSimple && !job.allRules) {
      for (let index = 0; index < checks.length; index++) {
        if (checks[index]!(value)) continue;
        explainLeaf(nodeOf(checks[index]!), value, at, job);
        if (index)
          Object.assign(job.faults[job.faults.length - 1]!, { code: 'failed_rule', judged: at });
        break;
      }
    } else if (!guard(value))
      for (const fault of faultsOf(value, guard, at, job)) job.faults.push(fault);
    return value;
  };
}
