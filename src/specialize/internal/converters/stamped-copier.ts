import { gateOf } from '../../../core/internal/gate.js';
import { nodeOf } from '../../../core/internal/node.js';
import type { PredicateName } from '../../../core/internal/predicate-name.js';
import { remembered } from '../../../core/internal/remembered.js';
import {
  closureOf,
  plainCopierOf,
  type CopierOf,
} from '../../../inspect/internal/copy/closures.js';
import {
  GIVE_UP,
  MISS,
  type CheckedPlan,
  type Copier,
  type KeyPlan,
  type ObjectPlan,
  type Plan,
} from '../../../inspect/internal/copy/plan.js';
import { isRecord } from '../../../predicates/object/is-record.js';
import { valuesCheck } from '../choices.js';
import { take, type Key } from '../stamps.js';
import { rebuild } from '../rebuild.js';
import { spareLinks, type Begun } from './links.js';

/** These are small enough that an engine always inlines them. */
const PRIMITIVES: Partial<Record<PredicateName, Copier>> = {
  string: (value) => (typeof value === 'string' ? value : MISS),
  number: (value) => (typeof value === 'number' ? value : MISS),
  boolean: (value) => (typeof value === 'boolean' ? value : MISS),
};

function checkedCopier(plan: CheckedPlan): Copier {
  const node = nodeOf(plan.guard);
  return (
    (node.kind === 'type' && PRIMITIVES[node.name]) ||
    closureOf({ ...plan, guard: rebuild(plan.guard) }, stampedCopierOf)
  );
}

/** Fills up the last link of an object. No value has this key. */
const NO_FIELD: KeyPlan = { key: /* @__PURE__ */ Symbol(), plan: GIVE_UP, optional: true };

function objectCopier(plan: ObjectPlan): Copier | undefined {
  const { start, threeFields, rest: rests } = spareLinks();
  const { fields, rest } = plan;
  const count = Math.ceil(fields.length / 3);
  if (!start.length || count > threeFields.length || (rest && !rests.length)) return undefined;
  // The links are taken first, so that the fields' own plans cannot use them up.
  const begin = start.pop()!(!!plan.missesForms);
  const links = take(threeFields, count)!;
  const addRest = rest && rests.pop()!;

  const slot = (index: number): [Key, Copier, boolean] => {
    const { key, plan, optional } = fields[index] ?? NO_FIELD;
    return [key, stampedCopierOf(plan), !optional];
  };
  const begun = links.reduce<Begun>(
    (before, link, index) =>
      link(before, ...slot(3 * index), ...slot(3 * index + 1), ...slot(3 * index + 2)) as Begun,
    plan.isRecord ? (value) => (isRecord(value) ? begin(value) : MISS) : begin,
  );
  if (!addRest) return begun;
  const isDeclared = valuesCheck(fields.map(({ key }) => key));
  return addRest(begun, isDeclared, rebuild(rest.key), stampedCopierOf(rest.plan)) as Copier;
}

/** Every list of strings is copied in the same way, so lists are known by their items. */
const lists = /* @__PURE__ */ new WeakMap<Plan, Copier | undefined>();

/** `undefined` where too few stamps are left, or there are none for the kind. */
function linkedCopier(plan: Plan): Copier | undefined {
  const { items, tagged, ifElse, chain } = spareLinks();
  switch (plan.kind) {
    case 'checked':
      return checkedCopier(plan);
    case 'object':
      return objectCopier(plan);
    case 'list':
      if (plan.items.length) return undefined;
      return remembered(lists, plan.rest, () => items.pop()?.(stampedCopierOf(plan.rest)));
    case 'tagged':
      // Each member proves hot by itself, so that the rare ones of a wide union take no stamps.
      return tagged.pop()?.(
        plan.tag,
        new Map([...plan.byTag].map(([label, member]) => [label, copierWhenHot(member)])),
        copierWhenHot(plan.otherwise),
      );
    case 'ifElse':
      return ifElse.pop()?.(
        rebuild(plan.test),
        stampedCopierOf(plan.ifSo),
        stampedCopierOf(plan.otherwise),
      );
    case 'chain':
      return chain.pop()?.(stampedCopierOf(plan.first), stampedCopierOf(plan.second));
    case 'call':
      return plan.copier;
  }
}

const copiers = /* @__PURE__ */ new WeakMap<Plan, Copier>();

/** A plan's copier, made of stamps as far as they last. A part takes them only once. */
export const stampedCopierOf: CopierOf = (plan) =>
  remembered(copiers, plan, () => linkedCopier(plan) ?? closureOf(plan, stampedCopierOf));

export function copierWhenHot(plan: Plan): Copier {
  const gate = gateOf(plainCopierOf(plan), () => stampedCopierOf(plan));
  return (value) => gate.run(value);
}
