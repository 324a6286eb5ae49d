import { partNodeOf } from '../../../core/internal/converter-node.js';
import type { Check } from '../../../core/internal/node.js';
import { isIndex, type Group } from './group.js';
import type { Layout } from './layout.js';
import { wantsList } from './missing.js';

/** A group's `own` value, its nested fields, or both, which cannot be made one value. */
export type Side = 'own' | 'nested' | 'both';

/** What a layout reads of a name that has a value and nested fields too, as `t` beside `t.dir`. */
export function sideRead(layout: Layout, group: Group): Side {
  const listSide = (): Side =>
    [...group.keys()].some((key) => !key || isIndex(key)) ? 'both' : 'own';
  switch (layout.kind) {
    case 'object':
      return 'nested';
    case 'list':
      return listSide();
    case 'opaque': {
      const { part } = layout;
      if (!part) return 'nested';
      // A built-in check can be asked whether it takes fields. Any other might.
      const { kind } = partNodeOf(part);
      if ((kind !== 'type' && kind !== 'instance') || (part as Check)({ key: 'text' }))
        return 'both';
      return wantsList(part) ? listSide() : 'own';
    }
    default:
      return 'own';
  }
}
