// What `strip` does for an ordinary guard, worked out once. A guard gets no plan where the keys to
// keep are known only from the value: under `lazy`, `hasKey`, an intersection, a map or a set.
import {
  nodeOf,
  type Check,
  type ObjectNode,
  type RefineNode,
  type TupleNode,
  type UnionNode,
} from '../../../core/internal/node.js';
import { remembered } from '../../../core/internal/remembered.js';
import { isUnknown } from '../../../predicates/primitive/is-unknown.js';
import { isNull } from '../../../predicates/primitive/is-null.js';
import { isPrimitive } from '../../../predicates/primitive/is-primitive.js';
import { isUndefined } from '../../../predicates/primitive/is-undefined.js';
import { mayCallUserCode } from '../../internal/copy/user-code.js';
import {
  arePlannable,
  chain,
  complete,
  DEEPEST_PLAN,
  ifElse,
  GIVE_UP,
  KEEP,
  MISS,
  type KeyPlan,
  type Plan,
} from '../../internal/copy/plan.js';
import { dateCopyOf, smallCopyOf } from './whole-copy.js';

type PlanOf = (guard: Check) => Plan | undefined;

/** Members that no tag tells apart are all asked about each value, which pays only for a few. */
const MOST_OVERLAPPING = 8;

/** For a guard that looks inside no object. Under a user's rule, it may not be all that describes one. */
function leafPlan(guard: Check, isInDoubt = mayCallUserCode(guard)): Plan {
  const copy = (value: object): unknown => {
    const made = isInDoubt ? dateCopyOf(value) : smallCopyOf(value);
    return made === value || made === MISS || guard(made) ? made : MISS;
  };
  return { kind: 'checked', guard, copy };
}

const isLeaf = (plan: Plan | undefined): boolean => plan?.kind === 'checked';

function fieldOf(key: KeyPlan['key'], guard: Check, plan: Plan): KeyPlan {
  const optional = !!nodeOf(guard).optional;
  // A plan cannot tell `undefined` from a missing key, which a required one must not be.
  const isInDoubt = !optional && (mayCallUserCode(guard) || guard(undefined));
  return { key, optional, plan: isInDoubt ? ifElse(isUndefined, GIVE_UP, plan) : plan };
}

function objectPlan({ keys, guards, rest }: ObjectNode, planOf: PlanOf): Plan | undefined {
  const plans = complete(guards.map((guard) => planOf(guard)));
  const restPlan = rest && planOf(rest);
  if (!plans || (rest && !restPlan) || !arePlannable(keys)) return undefined;
  return {
    kind: 'object',
    fields: keys.map((key, index) => fieldOf(key, guards[index]!, plans[index]!)),
    rest: restPlan && { key: isUnknown, plan: restPlan },
  };
}

function tuplePlan({ guards, required, rest }: TupleNode, planOf: PlanOf): Plan | undefined {
  const items = complete(guards.map((guard) => planOf(guard)));
  // A rule around the tuple may be what describes its rest: see `itemGuards`.
  const more = !rest ? GIVE_UP : isLeaf(planOf(rest)) ? leafPlan(rest, true) : planOf(rest);
  return items && more && { kind: 'list', items, required, rest: more };
}

/** For an object that only these members look inside. It gives up where two of them pass. */
function oneAmong(members: readonly Check[], planOf: PlanOf, otherwise: Plan): Plan {
  const [first, ...later] = members;
  if (!first) return otherwise;
  if (!later.length) return planOf(first)!;
  if (members.length > MOST_OVERLAPPING) return GIVE_UP;
  const overlaps: Check = (value) => later.some((member) => member(value));
  return ifElse(
    first,
    ifElse(overlaps, GIVE_UP, planOf(first)!),
    oneAmong(later, planOf, otherwise),
  );
}

function unionPlan(guard: Check, node: UnionNode, planOf: PlanOf): Plan | undefined {
  const members = node.members ?? node.guards;
  const plans = complete(members.map((member) => planOf(member)));
  if (!plans) return undefined;
  const leaf = leafPlan(guard);
  if (plans.every(isLeaf)) return leaf;
  const { tag, byTag, others } = node;
  const looking = others.filter((member) => !isLeaf(planOf(member)));
  let plan = oneAmong(looking, planOf, leaf);
  if (tag !== undefined) {
    const cases = [...byTag].map(
      ([label, tagged]) => [label, oneAmong([...tagged, ...looking], planOf, leaf)] as const,
    );
    plan = { kind: 'tagged', tag, byTag: new Map(cases), otherwise: plan };
  }
  // The plan passes over members that the guard would ask, and a user's function there may throw.
  if (others.some((member) => mayCallUserCode(member))) plan = ifElse(guard, plan, GIVE_UP);
  return looking.length || plans.some(isLeaf) ? ifElse(isPrimitive, leaf, plan) : plan;
}

function refinedPlan(guard: Check, node: RefineNode, planOf: PlanOf): Plan | undefined {
  const plan = planOf(node.guard);
  if (!plan || !node.rules.every((rule) => isLeaf(planOf(rule)))) return undefined;
  if (isLeaf(plan)) return leafPlan(guard);
  // A rule may rest on what is left out, so it judges the copy too.
  const checks = node.rules.map((rule): Plan => ({ kind: 'checked', guard: rule }));
  return ifElse(guard, checks.reduce(chain, plan), GIVE_UP);
}

function planAnew(guard: Check, planOf: PlanOf): Plan | undefined {
  const node = nodeOf(guard);
  const leafOver = (parts: readonly Check[]): Plan | undefined =>
    parts.every((part) => isLeaf(planOf(part))) ? leafPlan(guard) : undefined;
  switch (node.kind) {
    case 'type':
    case 'literal':
    case 'instance':
    case 'rule':
      return leafPlan(guard);
    case 'opaque':
      return '~guardAt' in guard ? undefined : leafOver(node.test ? [node.test] : []);
    case 'not':
      return planOf(node.guard) && leafPlan(guard);
    case 'nonNullable':
      return leafOver([node.guard]);
    case 'intersection':
      return leafOver(node.guards);
    case 'note':
      return planOf(node.guard);
    case 'optional':
    case 'nullable': {
      const plan = planOf(node.guard);
      if (isLeaf(plan)) return leafPlan(guard);
      return plan && ifElse(node.kind === 'optional' ? isUndefined : isNull, KEEP, plan);
    }
    case 'refine':
      return refinedPlan(guard, node, planOf);
    case 'union':
      return unionPlan(guard, node, planOf);
    case 'object':
      return objectPlan(node, planOf);
    case 'tuple':
      return tuplePlan(node, planOf);
    case 'array': {
      const rest = planOf(node.guard);
      return rest && { kind: 'list', items: [], required: 0, rest };
    }
    case 'record': {
      const plan = planOf(node.key!) && planOf(node.guard);
      return plan && { kind: 'object', fields: [], isRecord: true, rest: { key: node.key!, plan } };
    }
    case 'lazy':
    case 'key':
    case 'map':
    case 'set':
    default:
      return undefined;
  }
}

const plans = /* @__PURE__ */ new WeakMap<Check, Plan | undefined>();

export const stripPlanOf = (guard: Check, depth = 0): Plan | undefined =>
  remembered(plans, guard, () =>
    depth < DEEPEST_PLAN ? planAnew(guard, (part) => stripPlanOf(part, depth + 1)) : undefined,
  );
