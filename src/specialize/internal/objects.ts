// An object's check is a chain of stamps. Each runs the chain so far, and then checks up to three keys.
import { refusesUndefined } from '../../compile/internal/presence.js';
import type { Fields } from '../../core/internal/keys.js';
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
  plain: Check,
  rebuild: Rebuild,
): Check | undefined {
  const { threeFields, oneField, entries } = spare();
  // A key such as `constructor` reads as something even when it is missing.
  const isReadEnough = guards.map((guard, index) => !(keys[index]! in {}) && knowsMissing(guard));

  // How many keys each stamp takes. Two or three neighbours share one, if a read is enough for each.
  const sizes: number[] = [];
  let shared = 0;
  for (let index = 0, size; index < keys.length; index += size) {
    size = 1;
    if (shared < threeFields.length && isReadEnough[index] && isReadEnough[index + 1]) {
      size = isReadEnough[index + 2] ? 3 : 2;
      shared++;
    }
    sizes.push(size);
  }

  // The stamps are taken first, so that the keys' own guards cannot use them up.
  const singles = (!rest || entries.length) && take(oneField, sizes.length - shared);
  if (!singles) return undefined;
  const triples = threeFields.splice(0, shared);

  // The position of the last key that a stamp has been given.
  let index = -1;
  const nextKey = (): KeyCheck => [keys[++index]!, rebuild(guards[index]!)];
  let chain: FieldsCheck = rest ? isListable : isLoose;
  for (const size of sizes) {
    chain =
      size > 1
        ? triples.pop()!(
            chain,
            plain,
            ...nextKey(),
            ...nextKey(),
            // Two keys fill their stamp with the second again, and a check that always passes.
            ...(size > 2 ? nextKey() : ([keys[index]!, isAnything] as KeyCheck)),
          )
        : singles.pop()!(
            chain,
            ...nextKey(),
            isReadEnough[index]!,
            !!nodeOf(guards[index]!).optional,
          );
  }
  return rest ? entries.pop()?.(chain, valuesCheck(keys), isAnything, rebuild(rest)) : chain;
}
