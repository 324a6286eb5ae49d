import { asOneLoop } from '../../../core/internal/loops.js';
import { need } from '../../../core/internal/misuse.js';
import type { Check } from '../../../core/internal/node.js';
import { declaredCopy } from './declared-copy.js';

/** The copy that `strip` gives for a value that has passed the guard. */
export function strippedCopy(value: unknown, guard: Check, where: string): unknown {
  const copy = asOneLoop(guard, () => declaredCopy(value, guard, where));
  // A rule or an `instanceOf` may rest on what was left out.
  need(guard(copy), where, 'a guard that a plain copy of its declared keys passes');
  return copy;
}
