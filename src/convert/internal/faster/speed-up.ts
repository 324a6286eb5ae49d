// A converter is made faster in one of three ways:
// - If it calls none of a user's functions, it has a plan, which the engine runs.
// - An object in which only some keys have plans runs those as one plan, and then the other keys.
// - Any other is made anew around faster parts.
// It keeps its node in each case, so readers see no change.
import {
  converterNodeOf,
  isConverter,
  type AnyConverter,
  type Part,
  type ToObjectNode,
} from '../../../core/internal/converter-node.js';
import { bareNodeOf, type Check, type Node } from '../../../core/internal/node.js';
import { remembered } from '../../../core/internal/remembered.js';
import type { CopierOf } from '../../../inspect/internal/copy/closures.js';
import { DEEPEST_PLAN, KEEP, type Copier, type Plan } from '../../../inspect/internal/copy/plan.js';
import { stripPlanOf } from '../../../inspect/strip/internal/plan.js';
import { plannedRun } from '../steps/planned-run.js';
import type { Run, Step, StepOf } from '../steps/step.js';
import { mixedRun } from './mixed-run.js';
import { objectPlan, planAnew, type Planner } from './plan.js';
import { remake } from './remake.js';
import { retryRun } from './retry-run.js';

/** One way to make checks and plans fast: generated code, or stamps. */
export interface Engine {
  readonly guardOf: (guard: Check) => Check;
  readonly copierOf: CopierOf;
}

/** Nothing is gained by rebuilding these. */
const SIMPLE_GUARDS: readonly Node['kind'][] = ['type', 'opaque', 'instance', 'rule', 'literal'];

/** The work of a run without its plan, if it has one. */
const withoutPlan = (run: Run): Run => run.afterMiss ?? run;

/**
 * Gives the function that makes any converter faster with an engine. `stepOf` is handed in because it
 * brings the explainer along, which a register entry must not add to a program that has no converter.
 */
export function speedUpWith({ guardOf, copierOf }: Engine, stepOf: StepOf): (part: Part) => Part {
  // A part may be shared, or lead back to itself, so each of these is worked out once.
  const plans = new WeakMap<Part, Plan | undefined>();
  const remades = new WeakMap<AnyConverter, AnyConverter>();
  const fasterParts = new WeakMap<Part, Part>();
  let depth = 0;

  /** Goes one level down, unless the converter is so deep that the stack might not last. */
  function unlessTooDeep<T>(work: () => T, otherwise: T): T {
    try {
      return ++depth > DEEPEST_PLAN ? otherwise : work();
    } finally {
      depth--;
    }
  }

  const planOf = (part: Part): Plan | undefined =>
    remembered(plans, part, () => unlessTooDeep(() => planAnew(part, planner), undefined));

  /** The run of the same converter around faster parts. */
  function remadeRun(converter: AnyConverter): Run {
    const remade = remembered(remades, converter, () => remake(converter, faster) ?? converter);
    return stepOf(remade, 'convert').run;
  }

  const planner: Planner = { planOf, remadeRun };

  /** The run of an object that has no plan as a whole. */
  function partlyPlannedRun(node: ToObjectNode, remade: Run): Run {
    const keyPlans = node.parts.map(planOf);
    const plan = objectPlan(
      node,
      keyPlans.map((keyPlan) => keyPlan ?? KEEP),
    );
    const unplanned = node.keys.flatMap((key, index) =>
      keyPlans[index] ? [] : [{ key, step: stepOf(faster(node.parts[index]!), 'convert') }],
    );
    return plan ? mixedRun(() => copierOf(plan), unplanned, remade) : remade;
  }

  function fasterStep(converter: AnyConverter): Step {
    const node = converterNodeOf(converter);
    const { run: plain, isList, optional, mask } = stepOf(converter, 'convert');
    const stepWith = (run: Run): Step => ({ run, isList, optional, mask });
    // `stripped` runs its plan even where that calls a user's function, so its faster form may too.
    const plan = node.kind === 'stripped' ? stripPlanOf(node.inner as Check) : planOf(converter);

    // A plan that is one call does no more than the remade converter.
    if (!plan || plan.kind === 'call') {
      const remade = remadeRun(converter);
      return stepWith(node.kind === 'toObjectOf' ? partlyPlannedRun(node, remade) : remade);
    }

    let copier: Copier | undefined;
    const getCopier = (): Copier => (copier ??= copierOf(plan));
    const retry = retryRun(() => withoutPlan(remadeRun(converter)), withoutPlan(plain));
    const step = stepWith(plannedRun(getCopier, retry));
    // The first call makes the copier, which then takes this function's place.
    if (planOf(converter)) step.copier = (value) => (step.copier = getCopier())(value);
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
    const step = fasterStep(part);
    if (node.kind === 'toUnion') step.members = node.parts.map(faster);
    // These are the fields of every converter, in their order: another layout would slow them all.
    const result = { '~convert': step, '~node': part['~node'], '~narrowly': undefined };
    return result;
  }

  function faster(part: Part): Part {
    const result = remembered(fasterParts, part, () => unlessTooDeep(() => fasterAnew(part), part));
    // What is fast already stays as it is.
    fasterParts.set(result, result);
    return result;
  }

  return faster;
}
