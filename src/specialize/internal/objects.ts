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

/** Whether a guard is known to answer for `undefined` just as it should for a missing key. */
function isDirect(guard: Check | undefined): boolean {
  if (!guard) return false;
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
  // How many keys each link takes, in their order. Two fill most of a link of three.
  const sizes: number[] = [];
  let triples = 0;
  for (let index = 0, size; index < keys.length; index += size) {
    size = 1;
    if (triples < threeFields.length && isDirect(guards[index]) && isDirect(guards[index + 1])) {
      size = isDirect(guards[index + 2]) ? 3 : 2;
      triples++;
    }
    sizes.push(size);
  }
  // The links are taken first, so that the fields' own guards cannot use them up.
  const singles = (!rest || entries.length) && take(oneField, sizes.length - triples);
  if (!singles) return undefined;
  const links = threeFields.splice(0, triples);

  let index = -1;
  const next = (): Field => [keys[++index]!, rebuild(guards[index]!)];
  let check: FieldsCheck = rest ? isListable : isLoose;
  for (const size of sizes) {
    check =
      size > 1
        ? links.pop()!(
            check,
            plain,
            ...next(),
            ...next(),
            ...(size > 2 ? next() : ([keys[index]!, isAnything] as Field)),
          )
        : singles.pop()!(
            check,
            plain,
            ...next(),
            isDirect(guards[index]),
            !!nodeOf(guards[index]!).optional,
          );
  }
  return rest ? entries.pop()?.(check, valuesCheck(keys), isAnything, rebuild(rest)) : check;
}
