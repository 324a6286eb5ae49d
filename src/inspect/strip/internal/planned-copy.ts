import type { Check } from '../../../core/internal/node.js';
import type { Host } from '../../../core/internal/registered.js';
import { plainCopierOf } from '../../internal/copy/closures.js';
import { GIVE_UP, type Copier } from '../../internal/copy/plan.js';
import { stripPlanOf } from './plan.js';

const copiers = /* @__PURE__ */ new WeakMap<Check, Copier>();

/** Checks and strips in one pass, as far as the guard has a plan. */
export function stripCopierOf(guard: Check): Copier {
  let copier = copiers.get(guard);
  if (!copier) {
    copier =
      (globalThis as Host)['~narrowly']?.strip(guard) ??
      plainCopierOf(stripPlanOf(guard) ?? GIVE_UP);
    copiers.set(guard, copier);
  }
  return copier;
}
