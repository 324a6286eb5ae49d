import type { Check } from '../../../core/internal/node.js';
import { plainCopierOf } from '../copy/closures.js';
import { GIVE_UP, type Copier } from '../copy/plan.js';
import { stripPlanOf } from './plan.js';

const copiers = /* @__PURE__ */ new WeakMap<Check, Copier>();

/** Checks and strips in one pass, as far as the guard has a plan. */
export function stripCopierOf(guard: Check): Copier {
  let copier = copiers.get(guard);
  if (!copier) copiers.set(guard, (copier = plainCopierOf(stripPlanOf(guard) ?? GIVE_UP)));
  return copier;
}
