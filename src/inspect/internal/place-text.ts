import type { Place } from './explain/fault.js';
import { pathText } from './explain/wording.js';

/** A place in a guard, for the error of a reader that cannot go on there. */
export function placeText(place: Place): string {
  const path: PropertyKey[] = [];
  for (let at = place; at.up; at = at.up) path.push(at.key!);
  return pathText(path.reverse()) || 'the root';
}
