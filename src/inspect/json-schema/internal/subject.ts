import type { Check } from '../../../core/internal/node.js';
import type { CoreNode, Graph } from '../../internal/definitions/graph.js';

/** The guard that a node only adds notes, rules, `null` or `undefined` to. */
export function wrappedBy(node: CoreNode): Check | undefined {
  const { kind } = node;
  const wraps = kind === 'note' || kind === 'refine' || kind === 'optional' || kind === 'nullable';
  return wraps ? node.guard : undefined;
}

/** Wrappers beyond this many are not looked through, so that a long chain stays linear. */
const MOST_WRAPPERS = 16;

/** The node that says what sort of value a guard takes, under its wrappers. */
export function subjectOf(guard: Check, { useOf }: Graph): CoreNode {
  let { node } = useOf(guard).vertex;
  for (let count = 0; count < MOST_WRAPPERS; count++) {
    const wrapped = wrappedBy(node);
    if (!wrapped) break;
    ({ node } = useOf(wrapped).vertex);
  }
  return node;
}
