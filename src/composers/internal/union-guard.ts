import type { Fields } from '../../core/internal/keys.js';
import { maskOf } from '../../core/internal/mask.js';
import { nodeOf, type Check, type UnionPlan } from '../../core/internal/node.js';
import { withParts } from '../../core/internal/parts.js';
import { hasOnlyLiterals, planUnion } from '../../core/internal/union-plan.js';
import { oneOf } from './literal-guard.js';

/**
 * The guard behind `isUnion`. It plans on first use, since a union that only becomes part of a
 * larger one needs no plan, and to plan each step of a `reduce` would take quadratic time.
 */
export function unionGuard<G>(guards: readonly Check[]): G {
  let plan: Required<UnionPlan> | undefined;
  const planned = (): Required<UnionPlan> => (plan ??= planUnion(guards));
  let untagged: readonly Check[] | undefined;

  return withParts(
    (value) => {
      const { tag, byTag, literals, others } = planned();
      untagged ??= literals.length ? [oneOf(literals), ...others] : others;
      let index;
      if (tag !== undefined && typeof value === 'object' && value !== null) {
        const chosen = byTag.get((value as Fields)[tag]);
        if (chosen)
          for (index = 0; index < chosen.length; index++) if (chosen[index]!(value)) return true;
      }
      for (index = 0; index < untagged.length; index++) if (untagged[index]!(value)) return true;
      return false;
    },
    {
      kind: 'union',
      guards,
      mask: guards.reduce((all, guard) => all | maskOf(guard), 0),
      optional: guards.some((guard) => nodeOf(guard).optional),
      isList: guards.every(hasOnlyLiterals),
      get members() {
        return planned().members;
      },
      get literals() {
        return planned().literals;
      },
      get tag() {
        return planned().tag;
      },
      get byTag() {
        return planned().byTag;
      },
      get others() {
        return planned().others;
      },
    },
    guards,
  );
}
