import { isConverter, type Part, type PartsNode } from '../../../core/internal/converter-node.js';
import type { Fault } from '../../../inspect/explain/internal/fault.js';
import { isAsyncCheck } from '../../../inspect/internal/async-check.js';
import { isUnknown } from '../../../predicates/primitive/is-unknown.js';
import { isRule } from '../steps/pipe-run.js';
import { converterOf, stepOf, type Run } from '../steps/step.js';
import { encoderWith, FORMS, tryEncoder, type Form } from './encoding.js';

type EncoderOf = (part: Part, form: Form) => Part;

/** Writes a value in the first form that the earlier steps take, as text after `trimmed`. */
function chained(converter: Part, earlier: Part, encoderOf: EncoderOf): Part {
  const { run: runEarlier } = stepOf(earlier, 'encode');
  const runs = FORMS.map((form) => stepOf(encoderOf(converter, form), 'encode').run);
  return encoderWith((value, at, job) => {
    const { faults } = job;
    const start = faults.length;
    const tried: unknown[] = [];
    let firstFaults: Fault[] | undefined;
    for (const run of runs) {
      const between = run(value, at, job);
      if (faults.length > start) return undefined;
      if (tried.includes(between)) continue;
      tried.push(between);
      const input = tryEncoder(runEarlier, between, at, job);
      if (faults.length === start) return input;
      firstFaults ??= faults.slice(start);
      faults.length = start;
    }
    for (const fault of firstFaults!) faults.push(fault);
    return undefined;
  });
}

/** Guards go first, so that `back` gets its own type. Rules go last, since they rely on the type. */
function checked(encoder: Part, checks: readonly Part[], node: PartsNode): Part {
  const runOf = (parts: readonly Part[]): Run | undefined =>
    parts.length ? stepOf(node.make(isUnknown, ...parts), 'encode').run : undefined;
  const firstRule = checks.some(isRule) ? checks.findIndex(isRule) : checks.length;
  const runGuards = runOf(checks.slice(0, firstRule));
  const runRules = runOf(checks.slice(firstRule));
  const { run } = stepOf(encoder, 'encode');
  return converterOf(
    (value, at, job) => {
      const start = job.faults.length;
      runGuards?.(value, at, job);
      if (job.faults.length > start) return undefined;
      const input = run(value, at, job);
      if (job.faults.length === start) runRules?.(value, at, job);
      return input;
    },
    // A union finds the tag of a member through this node.
    { ...node, parts: [encoder, ...checks] },
  );
}

export function pipeEncoder(node: PartsNode, form: Form, encoderOf: EncoderOf): Part {
  function encoderOfSteps(steps: readonly Part[]): Part {
    const last = Math.max(0, steps.map(isConverter).lastIndexOf(true));
    const encoder = last
      ? chained(steps[last]!, encoderOfSteps(steps.slice(0, last)), encoderOf)
      : encoderOf(steps[0]!, form);
    const checks = steps.slice(last + 1);
    return checks.length ? checked(encoder, checks, node) : encoder;
  }
  return encoderOfSteps(node.parts.filter((part) => !isAsyncCheck(part)));
}
