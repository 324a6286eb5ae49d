import { countRule } from './internal/rule-of.js';
import { sizeOf } from './internal/size-of.js';
import type { Rule, Sized } from './rule.js';

/**
 * A set, a map or a record with at least that many entries, or a `Blob` or a `File` of at least that
 * many bytes.
 *
 * @example
 * refine(setOf(isNumber), minSize(1))(new Set()); // => false
 */
export function minSize<N extends number>(size: N): Rule<Sized, `minSize ${N}`> {
  return countRule('minSize', size, 'size of at least', (value) => sizeOf(value) >= size);
}
