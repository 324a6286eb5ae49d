// A check's answer is made into a rule, so that it is reported exactly as a rule would be.
import { finderOf, finderRule } from '../../../../composers/internal/finder-node.js';
import { refine } from '../../../../composers/refine.js';
import { withIssues } from '../../../../composers/with-issues.js';
import { withPath } from '../../../../composers/with-path.js';
import { need } from '../../../../core/internal/misuse.js';
import { nodeOf, withNode, type Check } from '../../../../core/internal/node.js';
import type { Fault, Place } from '../../../../inspect/explain/internal/fault.js';
import { isUnknown } from '../../../../predicates/primitive/is-unknown.js';
import { stepOf, type Job } from '../step.js';

type Answer = boolean | readonly { readonly message: string }[];

/** A rule that refuses with an answer, under the check's notes. The outermost path counts. */
function ruleOf(step: Check, answer: Exclude<Answer, true>, hasPath?: boolean): Check {
  const node = nodeOf(step);
  if (node.kind === 'note') {
    const guard = ruleOf(node.guard, answer, hasPath || !!node.path);
    if (!node.path) return withNode(() => false, { ...node, guard });
    return hasPath ? guard : withPath(guard, node.path);
  }
  const { label } = node as { readonly label: string };
  return answer
    ? finderRule(label, finderOf(withIssues(() => answer))!.find)
    : withNode(() => false, { kind: 'opaque', label });
}

const hasMessage = (found: unknown): boolean =>
  typeof (found as { message?: unknown } | null | undefined)?.message === 'string';

export function faultsOfAnswer(
  answer: Answer,
  step: Check,
  value: unknown,
  at: Place,
  maxIssues: number,
): Fault[] {
  need(
    typeof answer === 'boolean' || (Array.isArray(answer) && answer.every(hasMessage)),
    'checkAsync',
    'a check that gives a boolean, or a list of issues that each have a message',
  );
  const job: Job = { faults: [], maxIssues };
  const isGood = answer === true || (answer && !answer.length);
  if (!isGood) stepOf(refine(isUnknown, ruleOf(step, answer)), 'checkAsync').run(value, at, job);
  return job.faults;
}
