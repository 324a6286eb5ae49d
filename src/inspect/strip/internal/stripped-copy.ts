import { need } from '../../../core/internal/misuse.js';
import { nodeOf, type Check } from '../../../core/internal/node.js';
import { declaredCopy, type Copies } from './declared-copy.js';

const copiesByOwner = /* @__PURE__ */ new WeakMap<object, Copies>();

/**
 * The copy that `strip` gives for a value that has passed the guard. Under a recursive guard, the
 * values of one `owner` may lead to each other, so they share their checks and their copies.
 */
export function strippedCopy(value: unknown, guard: Check, where: string, owner = {}): unknown {
  function checkedCopy(copies?: Copies): unknown {
    const copy = declaredCopy(value, guard, where, copies);
    // A rule or an `instanceOf` may rest on what was left out.
    need(guard(copy), where, 'a guard that a plain copy of its declared keys passes');
    return copy;
  }

  const { recursion } = nodeOf(guard);
  if (!recursion) return checkedCopy();
  const copies = copiesByOwner.get(owner) ?? (new Map() as Copies);
  // An error leaves copies half filled, so the table is put back only after a success.
  copiesByOwner.delete(owner);
  const copy = recursion.read(() => checkedCopy(copies), owner);
  copiesByOwner.set(owner, copies);
  return copy;
}
