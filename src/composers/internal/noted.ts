import { isConverter, type NotedNode } from '../../core/internal/converter-node.js';
import { maskOf } from '../../core/internal/mask.js';
import { nodeOf, withNode, type Notes } from '../../core/internal/node.js';
import { needTest } from './need-test.js';

/** A new guard or converter with the same answers, which carries notes for the readers of nodes. */
export function noted<G>(where: string, inner: unknown, notes?: Notes): G {
  if (isConverter(inner))
    return { ...inner, '~node': { kind: 'noted', inner, ...notes } satisfies NotedNode } as G;
  const guard = needTest(inner, where, 'a guard');
  const mask = maskOf(guard);
  const { optional } = nodeOf(guard);
  return withNode((value) => guard(value), { kind: 'note', guard, mask, optional, ...notes });
}
