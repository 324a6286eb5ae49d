import type { Guard, Infer } from '../core/guard.js';
import type { Fields } from '../core/internal/keys.js';
import { maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import { withNode, type Check } from '../core/internal/node.js';
import { planUnion } from '../core/internal/union-plan.js';
import { oneOf } from './internal/literal-guard.js';

function anyOf(guards: readonly Check[]): Check {
  return (value) => {
    for (let index = 0; index < guards.length; index++) if (guards[index]!(value)) return true;
    return false;
  };
}

/**
 * A value that passes any of the guards. When object members share a key that holds a literal, the
 * union goes straight to the member for that tag.
 *
 * @example
 * isUnion(isString, isNumber)(1); // => true
 */
export function isUnion<G extends readonly Guard<unknown>[]>(
  ...members: G
): Guard<Infer<G[number]>> {
  const guards = members.map((member, index) => needGuard(member, `isUnion member ${index}`));
  const mask = guards.reduce((all, guard) => all | maskOf(guard), 0);
  const plan = planUnion(guards);
  const { literals, tag, byTag, others } = plan;
  const untagged = anyOf(literals.length ? [oneOf(literals), ...others] : others);
  const branches = new Map(
    [...byTag].map(([value, list]) => [value, list.length > 1 ? anyOf(list) : list[0]!]),
  );
  return withNode(
    tag === undefined
      ? untagged
      : (value) =>
          (typeof value === 'object' &&
            value !== null &&
            branches.get((value as Fields)[tag])?.(value)) ||
          untagged(value),
    { kind: 'union', guards, mask, ...plan },
  );
}
