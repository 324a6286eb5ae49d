import {
  converterNodeOf,
  isConverter,
  type AnyConverter,
  type Part,
  type ToObjectNode,
} from '../../../core/internal/converter-node.js';
import { bareNodeOf, type Check } from '../../../core/internal/node.js';
import { remembered } from '../../../core/internal/remembered.js';
import type { CopierOf } from '../../../inspect/internal/copy/closures.js';
import { DEEPEST_PLAN, KEEP, type Copier, type Plan } from '../../../inspect/internal/copy/plan.js';
import { stripPlanOf } from '../../../inspect/strip/internal/plan.js';
import { plannedRun } from '../steps/planned-run.js';
import { stepOf, type Run, type Step } from '../steps/step.js';
import { mixedRun } from './mixed-run.js';
import { objectPlan, planAnew, type Planner } from './plan.js';
import { remake } from './remake.js';

/** One way to make checks and plans fast. */
export interface Engine {
  readonly guardOf: (guard: Check) => Check;
  readonly copierOf: CopierOf;
}

/** Nothing is gained by rebuilding these. */
const SIMPLE_GUARDS = ['type', 'opaque', 'instance', 'rule', 'literal'];

/**
 * Gives the function that makes any converter faster with an engine. A part that has a plan runs
 * that. Any other is made anew around faster parts. Each keeps its node, so readers see no change.
 */
export function speedUpWith({ guardOf, copierOf }: Engine): (part: Part) => Part {
  const plans = new WeakMap<Part, Plan | undefined>();
  const remades = new WeakMap<AnyConverter, AnyConverter>();
  const results = new WeakMap<Part, Part>();
  let depth = 0;

  /** Recurses, unless the converter is so deep that the stack might not last. */
  function within<T>(work: () => T, ifTooDeep: T): T {
    try {
      return ++depth > DEEPEST_PLAN ? ifTooDeep : work();
    } finally {
      depth--;
    }
  }

  const planner: Planner = {
    planOf: (part) =>
      remembered(plans, part, () => within(() => planAnew(part, planner), undefined)),
    remade: (converter) =>
      remembered(remades, converter, () => remake(converter, faster) ?? converter),
  };

  function objectRunOf(node: ToObjectNode, plain: Run): Run {
    const plans = node.parts.map((part) => planner.planOf(part));
    const plan = objectPlan(
      node,
      plans.map((one) => one ?? KEEP),
    );
    const unplanned = node.keys.flatMap((key, index) =>
      plans[index] ? [] : [{ key, step: stepOf(faster(node.parts[index]!), 'convert') }],
    );
    return plan ? mixedRun(() => copierOf(plan), unplanned, plain) : plain;
  }

  function fasterStep(converter: AnyConverter): Step {
    const node = converterNodeOf(converter);
    const { run, isList, optional, mask } = stepOf(converter, 'convert');
    const stepWith = (fast: Run): Step => ({ run: fast, isList, optional, mask });
    const plan =
      node.kind === 'stripped' ? stripPlanOf(node.inner as Check) : planner.planOf(converter);
    if (plan?.kind === 'call' || !plan) {
      const remade = stepOf(planner.remade(converter), 'convert').run;
      return stepWith(node.kind === 'toObjectOf' ? objectRunOf(node, remade) : remade);
    }
    let copier: Copier | undefined;
    const getCopier = (): Copier => (copier ??= copierOf(plan));
    const step = stepWith(plannedRun(getCopier, run));
    // The plan of `stripped` alone may call a user's function.
    if (planner.planOf(converter)) step.copier = (value) => (step.copier = getCopier())(value);
    return step;
  }

  function fasterAnew(part: Part): Part {
    if (!isConverter(part))
      return SIMPLE_GUARDS.includes(bareNodeOf(part).kind) ? part : guardOf(part);
    const node = converterNodeOf(part);
    if (node.kind === 'noted') {
      const inner = faster(node.inner) as AnyConverter;
      return { ...inner, '~node': { ...node, inner } };
    }
    // A spread would give each result a layout of its own, and so slow every conversion.
    const result = { '~convert': fasterStep(part), '~node': part['~node'], '~narrowly': undefined };
    return result;
  }

  function faster(part: Part): Part {
    const result = remembered(results, part, () => within(() => fasterAnew(part), part));
    results.set(result, result);
    return result;
  }

  return faster;
}
