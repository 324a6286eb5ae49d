import { refusesUndefined } from '../../compile/internal/presence.js';
import type { Fields } from '../../core/internal/keys.js';
import { bareNodeOf, nodeOf, type Check, type ObjectNode } from '../../core/internal/node.js';
import { isAnything, isObject, valuesCheck, type Rebuild } from './choices.js';
import { spare, take, type FieldsCheck, type Key } from './copies.js';

type Field = [key: Key, guard: Check];

const isLoose = (value: unknown): value is Fields => isObject(value) && !Array.isArray(value);

/** A typed array is refused outright, since listing its keys could take seconds. */
const isListable = (value: unknown): value is Fields =>
  isLoose(value) && !ArrayBuffer.isView(value);

/** The answer for a missing key, unless the guard is known to give just that for `undefined`. */
function ifMissing(guard: Check): boolean | undefined {
  const node = bareNodeOf(guard);
  const optional = !!nodeOf(guard).optional;
  const isImplied = optional
    ? node.kind === 'optional'
    : node.kind === 'union'
      ? !node.literals.includes(undefined) && node.others.every(refusesUndefined)
      : refusesUndefined(guard);
  return isImplied ? undefined : optional;
}

export function objectCheck(
  { keys, guards, rest }: ObjectNode,
  plain: Check,
  rebuild: Rebuild,
): Check | undefined {
  const { threeFields, oneField, entries } = spare();
  const direct: Field[] = [];
  const alone: Field[] = [];
  guards.forEach((guard, index) => {
    (ifMissing(guard) === undefined ? direct : alone).push([keys[index]!, guard]);
  });
  // Two keys left over fill most of a link of three, and one does not.
  const triples = Math.min(Math.floor((direct.length + 1) / 3), threeFields.length);
  const singles = direct.splice(3 * triples).concat(alone);
  const links = (!rest || entries.length) && take(oneField, singles.length);
  if (!links) return undefined;

  const slot = (index: number): Field => {
    const [key, guard] = direct[index] ?? [direct[0]![0], isAnything];
    return [key, rebuild(guard)];
  };
  let check: FieldsCheck = rest ? isListable : isLoose;
  // The links are taken first, so that the fields' own guards cannot use them up.
  threeFields.splice(0, triples).forEach((link, index) => {
    check = link(check, plain, ...slot(3 * index), ...slot(3 * index + 1), ...slot(3 * index + 2));
  });
  singles.forEach(([key, guard], index) => {
    check = links[index]!(check, plain, key, rebuild(guard), ifMissing(guard));
  });
  return rest ? entries.pop()?.(check, valuesCheck(keys), isAnything, rebuild(rest)) : check;
}
