import { need } from '../../../core/internal/misuse.js';
import type { Check } from '../../../core/internal/node.js';
import { sharingVisits } from '../../../core/internal/recursion.js';
import { declaredCopy } from './declared-copy.js';

/** The copy that `strip` gives for a value that has passed the guard. */
export function strippedCopy(value: unknown, guard: Check, where: string): unknown {
  const copy = sharingVisits(() => declaredCopy(value, guard));
  // A rule or an `instanceOf` may rest on what was left out.
  need(guard(copy), where, 'a guard that a plain copy of its declared keys passes');
  return copy;
}
