import { partNodeOf, type Part } from '../../../core/internal/converter-node.js';
import type { Check } from '../../../core/internal/node.js';
import { isIndex, type Group } from './group.js';
import type { Layout } from './layout.js';

/** A built-in check can be asked whether it takes nested fields. Any other might. */
function mayTakeFields(part: Part): boolean {
  const { kind } = partNodeOf(part);
  return (kind !== 'type' && kind !== 'instance') || (part as Check)({ key: 'text' });
}

/** What a layout reads of a name that has a value of its own and nested fields, as `t` and `t.dir`. */
export function sideRead(layout: Layout, group: Group): 'own' | 'nested' | 'both' {
  if (layout.kind === 'object') return 'nested';
  if (layout.kind === 'opaque') {
    if (!layout.part) return 'nested';
    if (mayTakeFields(layout.part)) return 'both';
  }
  // `t[0]` is one more value for `t`, and not another field.
  return [...group.keys()].some((key) => !key || isIndex(key)) ? 'both' : 'own';
}
