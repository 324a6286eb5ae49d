// The plan of a converter. After a miss the plain converter starts again, so only one that calls
// none of a user's functions has a plan: those run once for each value.
import {
  converterNodeOf,
  isConverter,
  isOptionalPart,
  type AnyConverter,
  type Part,
  type ToObjectNode,
} from '../../../core/internal/converter-node.js';
import { planUnion } from '../../../core/internal/union-plan.js';
import { plainCopierOf } from '../../../inspect/internal/copy/closures.js';
import { mayCallUserCode } from '../../../inspect/internal/copy/user-code.js';
import {
  arePlannable,
  attempt,
  chain,
  complete,
  ifElse,
  GIVE_UP,
  KEEP,
  MISS,
  type KeyPlan,
  type ObjectPlan,
  type Plan,
} from '../../../inspect/internal/copy/plan.js';
import { ROOT } from '../../../inspect/explain/internal/fault.js';
import { stripPlanOf } from '../../../inspect/strip/internal/plan.js';
import { isNull } from '../../../predicates/primitive/is-null.js';
import { isUndefined } from '../../../predicates/primitive/is-undefined.js';
import { isUnknown } from '../../../predicates/primitive/is-unknown.js';
import { fresh } from '../steps/fresh.js';
import { holderName } from '../containers/holder-name.js';
import type { Job, Run, Step } from '../steps/step.js';
import { outlineOf, type GuardedKey } from '../unions/outline.js';

/** What planning needs to know of a converter's parts. */
export interface Planner {
  readonly planOf: (part: Part) => Plan | undefined;
  /** The run of the same converter around faster parts. */
  readonly remadeRun: (converter: AnyConverter) => Run;
}

/** A plan that only runs a converter. */
function callPlan(run: Run): Plan {
  const copier = (value: unknown): unknown => {
    // Its faults are dropped, and retries here would multiply with those of the job that follows.
    const job: Job = { faults: [], maxIssues: 1, retriesLeft: 0 };
    const output = run(value, ROOT, job);
    return job.faults.length ? MISS : output;
  };
  return { kind: 'call', copier };
}

const isHolder = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !!holderName(value);

/** Whether a key's plan is sure to give up if the key is missing. */
const needsKey = ({ optional, plan }: KeyPlan): boolean =>
  !optional && attempt(plainCopierOf(plan), undefined) === MISS;

/** The plan of `toObjectOf`, given one for each key. */
export function objectPlan(
  { keys, parts, unknownKeys }: ToObjectNode,
  plans: readonly Plan[],
): Plan | undefined {
  if (!arePlannable(keys)) return undefined;
  const plan: ObjectPlan = {
    kind: 'object',
    missesForms: true,
    fields: keys.map((key, index) => ({
      key,
      plan: plans[index]!,
      optional: isOptionalPart(parts[index]!),
    })),
    rest:
      unknownKeys === 'strip'
        ? undefined
        : { key: isUnknown, plan: unknownKeys === 'keep' ? KEEP : GIVE_UP },
  };
  // A promise is refused only where it has none of the keys.
  return plan.fields.some(needsKey) ? plan : ifElse(isHolder, GIVE_UP, plan);
}

/** The required keys that a plan first of all checks with guards. */
function guardedKeysOf(plan: Plan): GuardedKey[] {
  if (plan.kind === 'chain') return guardedKeysOf(plan.first);
  return (plan.kind === 'object' ? plan.fields : []).flatMap(({ key, plan, optional }) =>
    plan.kind === 'checked' && !optional ? [[key, plan.guard] as const] : [],
  );
}

/** A tag that only one member can take leads straight to that member. */
function unionPlan(plans: readonly Plan[], otherwise: Plan): Plan {
  const outlines = new Map(plans.map((plan) => [outlineOf(guardedKeysOf(plan)), plan]));
  const { tag, byTag, others } = planUnion([...outlines.keys()]);
  if (tag === undefined || others.length) return otherwise;
  const cases = [...byTag].flatMap(([label, members]) =>
    members.length === 1 ? [[label, outlines.get(members[0]!)!] as const] : [],
  );
  return { kind: 'tagged', tag, byTag: new Map(cases), otherwise };
}

export function planAnew(part: Part, { planOf, remadeRun }: Planner): Plan | undefined {
  if (!isConverter(part))
    return mayCallUserCode(part) ? undefined : { kind: 'checked', guard: part };
  const node = converterNodeOf(part);
  const plansOf = (parts: readonly Part[]): readonly Plan[] | undefined =>
    complete(parts.map((one) => planOf(one)));
  const runOver = (...parts: Part[]): Plan | undefined =>
    plansOf(parts) && callPlan(remadeRun(part));
  switch (node.kind) {
    case 'scalar':
      return callPlan((part['~convert'] as Step).run);
    case 'noted':
      return node.optional === false ? runOver(node.inner) : planOf(node.inner);
    case 'stripped':
      return isConverter(node.inner) || mayCallUserCode(node.inner)
        ? undefined
        : stripPlanOf(node.inner);
    case 'toOptional':
    case 'toNullable': {
      const plan = planOf(node.inner);
      return plan && ifElse(node.kind === 'toOptional' ? isUndefined : isNull, KEEP, plan);
    }
    case 'withDefault':
    case 'withDefaultInput': {
      const { value } = node;
      const plan = typeof value === 'function' ? undefined : planOf(node.inner);
      if (!plan) return undefined;
      const usual: Plan = { kind: 'call', copier: () => fresh(value) };
      return ifElse(isUndefined, node.kind === 'withDefault' ? usual : chain(usual, plan), plan);
    }
    case 'withFallback':
      return typeof node.value === 'function' ? undefined : runOver(node.inner);
    case 'fromJson':
    case 'fromForm':
    case 'fromEnv':
    case 'splitBy':
      return runOver(node.inner);
    case 'pipe':
      return plansOf(node.parts)?.reduce(chain);
    case 'toUnion': {
      const plans = plansOf(node.parts);
      return plans && unionPlan(plans, callPlan(remadeRun(part)));
    }
    case 'toObjectOf': {
      const plans = plansOf(node.parts);
      return plans && (objectPlan(node, plans) ?? callPlan(remadeRun(part)));
    }
    case 'toArrayOf': {
      const rest = planOf(node.inner);
      if (!rest) return undefined;
      const list: Plan = { kind: 'list', items: [], required: 0, rest };
      return node.single ? ifElse(Array.isArray, list, callPlan(remadeRun(part))) : list;
    }
    case 'toTupleOf': {
      const items = plansOf(node.parts);
      const rest = node.rest ? planOf(node.rest) : GIVE_UP;
      return items && rest && { kind: 'list', items, required: node.required, rest };
    }
    case 'toRecordOf': {
      if (isConverter(node.key)) return runOver(node.key, node.inner);
      const plan = planOf(node.key) && planOf(node.inner);
      const rest = plan && { key: node.key, plan };
      return rest && { kind: 'object', fields: [], isRecord: true, missesForms: true, rest };
    }
    // The first calls a user's function, the second may never end, and the third is unknown.
    case 'transform':
    case 'toLazy':
    case 'opaqueConverter':
    default:
      return undefined;
  }
}
