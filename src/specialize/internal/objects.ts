// An object's check is a chain of stamps. Each runs the chain so far, and then checks up to three keys.
import { refusesUndefined } from '../../compile/internal/presence.js';
import { hasField, type Fields } from '../../core/internal/keys.js';
import { bareNodeOf, nodeOf, type Check, type ObjectNode } from '../../core/internal/node.js';
import { isAnything, isObject, valuesCheck, type Rebuild } from './choices.js';
import { spare, take, type FieldsCheck, type Key } from './stamps.js';

type KeyCheck = [key: Key, check: Check];

const isLoose = (value: unknown): value is Fields => isObject(value) && !Array.isArray(value);

/** A typed array is refused outright, since listing its keys could take seconds. */
const isListable = (value: unknown): value is Fields =>
  isLoose(value) && !ArrayBuffer.isView(value);

/** Whether a guard answers for `undefined` as it should for a missing key, so that a read is enough. */
function knowsMissing(guard: Check): boolean {
  const node = bareNodeOf(guard);
  if (nodeOf(guard).optional) return node.kind === 'optional';
  return (node.kind === 'union' ? node.guards : [guard]).every(refusesUndefined);
}

export function objectCheck(
  { keys, guards, rest }: ObjectNode,
  rebuild: Rebuild,
): Check | undefined {
  const { threeFields, oneField, entries } = spare();
  const mayShare = guards.map(knowsMissing);

  // Where each stamp's keys start. Two or three neighbours share one, if a read is enough for each.
  const starts: number[] = [];
  let shared = 0;
  for (let index = 0; index < keys.length; index++) {
    starts.push(index);
    if (shared < threeFields.length && mayShare[index] && mayShare[index + 1]) {
      shared++;
      index += mayShare[index + 2] ? 2 : 1;
    }
  }

  // The stamps are taken first, so that the keys' own guards cannot use them up.
  const singles = (!rest || entries.length) && take(oneField, starts.length - shared);
  if (!singles) return undefined;
  const triples = threeFields.splice(0, shared);

  const addStamp = (before: FieldsCheck, start: number, place: number): FieldsCheck => {
    const group = keys
      .slice(start, starts[place + 1])
      .map((key, offset): KeyCheck => [key, rebuild(guards[start + offset]!)]);
    const [a, b, c] = group as [KeyCheck, KeyCheck?, KeyCheck?];
    if (!b)
      return singles.pop()!(before, ...a, mayShare[start]!, !!nodeOf(guards[start]!).optional);
    // The whole plain guard would not do here: the later stamps would check their keys again.
    const ifLent: Check = (value) =>
      before(value) &&
      group.every(([key, check]) => check(hasField(value, key) ? value[key] : undefined));
    // A group of two fills its stamp with its last key again, and a check that always passes.
    const third: KeyCheck = c ?? [b[0], isAnything];
    return triples.pop()!(before, ifLent, ...a, ...b, ...third);
  };
  const chain = starts.reduce(addStamp, rest ? isListable : isLoose);
  return rest ? entries.pop()?.(chain, valuesCheck(keys), isAnything, rebuild(rest)) : chain;
}
