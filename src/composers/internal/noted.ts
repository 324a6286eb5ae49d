import { maskOf } from '../../core/internal/mask.js';
import { needGuard } from '../../core/internal/misuse.js';
import { nodeOf, withNode, type Notes } from '../../core/internal/node.js';

/** A new guard with the same answers, which carries notes for the readers of nodes. */
export function noted<G>(where: string, inner: unknown, notes?: Notes): G {
  const guard = needGuard(inner, where);
  const mask = maskOf(guard);
  const { optional } = nodeOf(guard);
  return withNode((value) => !!guard(value), { kind: 'note', guard, mask, optional, ...notes });
}
