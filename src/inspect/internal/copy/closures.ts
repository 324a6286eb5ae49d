// Runs a plan as a closure for each part. `compile` and `specialize` have the other two ways.
import { hasField, type Fields } from '../../../core/internal/keys.js';
import { isMasked, Mask, maskOf } from '../../../core/internal/mask.js';
import { remembered } from '../../../core/internal/remembered.js';
import { isRecord } from '../../../predicates/object/is-record.js';
import {
  MISS,
  type CheckedPlan,
  type Copier,
  type ListPlan,
  type ObjectPlan,
  type Plan,
  type TaggedPlan,
} from './plan.js';

/** Gives the copier of a part. */
export type CopierOf = (plan: Plan) => Copier;

/** The kinds of primitive that a plan passes on as they are. */
const keptMaskOf = (plan: Plan): number => (plan.kind === 'checked' ? maskOf(plan.guard) : 0);

const checkedCopier =
  ({ guard, copy }: CheckedPlan): Copier =>
  (value) => {
    if (!guard(value)) return MISS;
    return copy && typeof value === 'object' && value !== null ? copy(value) : value;
  };

/** Adds the undeclared keys to a copy, and gives it. */
function restCopier(
  { fields, rest }: ObjectPlan,
  copierOf: CopierOf,
): ((value: Fields, copy: Fields) => unknown) | undefined {
  if (!rest) return undefined;
  const declared = fields.length ? new Set(fields.map(({ key }) => key)) : undefined;
  const isKey = maskOf(rest.key) & Mask.String ? undefined : rest.key;
  const mask = keptMaskOf(rest.plan);
  const copier = copierOf(rest.plan);
  return (value, copy) => {
    if (ArrayBuffer.isView(value)) return MISS;
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key) || declared?.has(key)) continue;
      if (key === '__proto__' || (isKey && !isKey(key))) return MISS;
      let item = value[key];
      if (!isMasked(mask, item) && (item = copier(item)) === MISS) return MISS;
      copy[key] = item;
    }
    return copy;
  };
}

function objectCopier(plan: ObjectPlan, copierOf: CopierOf): Copier {
  const fields = plan.fields.map(({ key, optional, plan }) => ({
    key,
    optional,
    mask: keptMaskOf(plan),
    copier: copierOf(plan),
  }));
  const addRest = restCopier(plan, copierOf);
  const { missesForms, isRecord: needsRecord } = plan;
  return (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return MISS;
    if (needsRecord && !isRecord(value)) return MISS;
    const source = value as Fields;
    if (missesForms && (Symbol.iterator in source || typeof source.append === 'function'))
      return MISS;
    const copy: Fields = {};
    for (let index = 0; index < fields.length; index++) {
      const { key, optional, mask, copier } = fields[index]!;
      let item = source[key];
      if (item === undefined) {
        if (optional && !(key in source && hasField(source, key))) continue;
      } else if (!hasField(source, key)) return MISS;
      if (!isMasked(mask, item) && (item = copier(item)) === MISS) return MISS;
      copy[key] = item;
    }
    return addRest ? addRest(source, copy) : copy;
  };
}

function listCopier({ items, required, rest }: ListPlan, copierOf: CopierOf): Copier {
  const copiers = items.map(copierOf);
  const more = copierOf(rest);
  const mask = items.length ? 0 : keptMaskOf(rest);
  return (value) => {
    if (!Array.isArray(value) || value.length < required) return MISS;
    const copy = Array<unknown>(value.length);
    for (let index = 0; index < value.length; index++) {
      let item: unknown = value[index];
      const copier = index < copiers.length ? copiers[index]! : more;
      if (!isMasked(mask, item) && (item = copier(item)) === MISS) return MISS;
      copy[index] = item;
    }
    return copy;
  };
}

function taggedCopier({ tag, byTag, otherwise }: TaggedPlan, copierOf: CopierOf): Copier {
  const copiers = new Map([...byTag].map(([label, plan]) => [label, copierOf(plan)]));
  const untagged = copierOf(otherwise);
  return (value) => {
    if (typeof value !== 'object' || value === null) return untagged(value);
    return (copiers.get((value as Fields)[tag]) ?? untagged)(value);
  };
}

/** The closure for one plan, around the copiers of its parts. */
export function closureOf(plan: Plan, copierOf: CopierOf): Copier {
  switch (plan.kind) {
    case 'call':
      return plan.copier;
    case 'checked':
      return checkedCopier(plan);
    case 'object':
      return objectCopier(plan, copierOf);
    case 'list':
      return listCopier(plan, copierOf);
    case 'tagged':
      return taggedCopier(plan, copierOf);
    case 'ifElse': {
      const { test } = plan;
      const ifSo = copierOf(plan.ifSo);
      const otherwise = copierOf(plan.otherwise);
      return (value) => (test(value) ? ifSo(value) : otherwise(value));
    }
    case 'chain': {
      const first = copierOf(plan.first);
      const second = copierOf(plan.second);
      return (value) => ((value = first(value)) === MISS ? MISS : second(value));
    }
  }
}

const copiers = /* @__PURE__ */ new WeakMap<Plan, Copier>();

export const plainCopierOf: CopierOf = (plan) =>
  remembered(copiers, plan, () => closureOf(plan, plainCopierOf));
