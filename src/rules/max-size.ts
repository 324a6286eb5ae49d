import { countRule } from './internal/rule-of.js';
import { sizeOf } from './internal/size-of.js';
import type { Rule, Sized } from './rule.js';

/**
 * A set, a map or a record with at most that many entries, or a `Blob` or a `File` of at most that
 * many bytes.
 *
 * @example
 * refine(recordOf(isString, isNumber), maxSize(1))({ a: 1 }); // => true
 */
export function maxSize<N extends number>(size: N): Rule<Sized, `maxSize ${N}`> {
  return countRule('maxSize', size, 'size of at most', (value) => sizeOf(value) <= size);
}
