import { refusesUndefined } from '../../compile/internal/presence.js';
import type { Fields } from '../../core/internal/keys.js';
import { bareNodeOf, nodeOf, type Check, type ObjectNode } from '../../core/internal/node.js';
import { isAnything, isObject, valuesCheck, type Rebuild } from './choices.js';
import { spare, type FieldsCheck, type Key } from './copies.js';

interface Field {
  readonly key: Key;
  readonly guard: Check;
  /** The answer for a missing key, unless the guard gives just that for `undefined`. */
  readonly ifMissing?: boolean;
}

const isLoose = (value: unknown): value is Fields => isObject(value) && !Array.isArray(value);

/** A typed array is refused outright, since listing its keys could take seconds. */
const isListable = (value: unknown): value is Fields =>
  isLoose(value) && !ArrayBuffer.isView(value);

function fieldOf(key: Key, guard: Check): Field {
  const node = bareNodeOf(guard);
  if (nodeOf(guard).optional)
    return node.kind === 'optional' ? { key, guard } : { key, guard, ifMissing: true };
  const isRefused =
    node.kind === 'union'
      ? !node.literals.includes(undefined) && node.others.every(refusesUndefined)
      : refusesUndefined(guard);
  return isRefused ? { key, guard } : { key, guard, ifMissing: false };
}

export function objectCheck(
  { keys, guards, rest }: ObjectNode,
  plain: Check,
  rebuild: Rebuild,
): Check | undefined {
  const { threeFields, oneField, entries } = spare();
  const fields = keys.map((key, index) => fieldOf(key, guards[index]!));
  const direct = fields.filter(({ ifMissing }) => ifMissing === undefined);
  // Two keys left over fill most of a link of three, and one does not.
  const triples = Math.min(Math.floor((direct.length + 1) / 3), threeFields.length);
  const alone = [...direct.slice(3 * triples), ...fields.filter((one) => !direct.includes(one))];
  if (alone.length > oneField.length || (rest && !entries.length)) return undefined;

  // All copies are taken first, so that the fields' own guards cannot use them up.
  const wideLinks = threeFields.splice(0, triples);
  const links = oneField.splice(0, alone.length);
  const restLink = rest && entries.pop();
  const slot = (index: number): [Key, Check] => {
    const field = direct[index];
    return field ? [field.key, rebuild(field.guard)] : [direct[index - 1]!.key, isAnything];
  };

  let check: FieldsCheck = rest ? isListable : isLoose;
  wideLinks.forEach((link, index) => {
    check = link(check, plain, ...slot(3 * index), ...slot(3 * index + 1), ...slot(3 * index + 2));
  });
  alone.forEach(({ key, guard, ifMissing }, index) => {
    check = links[index]!(check, plain, key, rebuild(guard), ifMissing);
  });
  return rest && restLink ? restLink(check, valuesCheck(keys), isAnything, rebuild(rest)) : check;
}
