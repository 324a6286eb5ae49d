import { innerMap } from '../../../core/internal/inner-map.js';
import { pathOf, type Fault } from './fault.js';

type Tree = Map<unknown, Tree>;

/**
 * The first fault for each path and code, and for each rule of a value or a key. Two members of an intersection
 * may refuse the same field, and a shared object's faults come once for each route to it.
 */
export function distinct(faults: readonly Fault[]): Fault[] {
  const tree: Tree = new Map();
  return faults.filter(({ at, code, expected, message, word }) => {
    const rule = (code === 'failed_rule' || code === 'wrong_key') && (message ?? expected);
    const entry = [code, rule, rule && word, ...pathOf(at)].reduce<Tree>(innerMap, tree);
    // No key of a path is the tree itself.
    return !entry.has(tree) && entry.set(tree, tree);
  });
}
