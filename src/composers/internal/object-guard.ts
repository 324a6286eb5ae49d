import { hasField, hasOwn, type Fields } from '../../core/internal/keys.js';
import { maskOf, passes } from '../../core/internal/mask.js';
import { nodeOf, withNode, type Check } from '../../core/internal/node.js';

type Key = string | symbol;

function restPasses(value: Fields, declared: ReadonlySet<Key>, rest: Check): boolean {
  const allowed = (key: string): boolean => declared.has(key) || rest(value[key]);
  // The first item gives away a huge typed array before its keys are listed.
  return (!hasOwn(value, '0') || allowed('0')) && Object.keys(value).every(allowed);
}

/** The guard behind `objectOf` and everything derived from it. */
export function objectGuard<G>(keys: readonly Key[], guards: readonly Check[], rest?: Check): G {
  const masks = guards.map(maskOf);
  const optional = guards.map((guard) => nodeOf(guard).optional);
  const probe = keys[optional.findIndex((flag) => !flag)];
  const declared = new Set(keys);
  const count = keys.length;

  return withNode(
    (input) => {
      if (typeof input !== 'object' || input === null || Array.isArray(input)) return false;
      const value = input as Fields;
      let seen = 0;
      let left = count;
      let others = true;
      if (value.constructor === Object && (probe === undefined || probe in value)) {
        let index = 0;
        others = false;
        for (const key in value) {
          if (key !== keys[index]) index = keys.indexOf(key);
          if (index < 0 || index > 30 || !hasOwn(value, key)) {
            others = true;
            break;
          }
          if (!passes(value[key], guards[index]!, masks[index]!)) return false;
          seen |= 1 << index++;
          left--;
        }
      }
      for (let index = 0; left; index++) {
        if (index < 31 && (seen >> index) & 1) continue;
        left--;
        const key = keys[index]!;
        if (
          !(hasField(value, key)
            ? passes(value[key], guards[index]!, masks[index]!)
            : optional[index])
        )
          return false;
      }
      return !rest || !others || restPasses(value, declared, rest);
    },
    { kind: 'object', keys, guards, rest },
  );
}
