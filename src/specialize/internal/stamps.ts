// An engine learns about the values that a function meets once for each function in the source,
// however many closures it has. A stamp is one of many duplicates of a function in the source. A
// guard built from stamps that no other guard uses shows each of them one key and one callee, so
// the engine optimises it as it would generated code.
import type { Guard } from '../../core/guard.js';
import { hasField, type Fields } from '../../core/internal/keys.js';
import type { Check, EntriesNode } from '../../core/internal/node.js';
import { stamp } from './stamp.js';

export type Key = string | symbol;

/** The check so far, which vouches for the kind of the value. */
export type FieldsCheck = Guard<Fields>;
type ListCheck = Guard<unknown[]>;

/** Runs the check that is listed under `label`, and is false if there is none. */
export type Choice = (label: unknown, value?: unknown) => boolean;

function makeStamps() {
  // Engines fold `key in empty` away for as long as nobody adds to `Object.prototype`. V8 folds all
  // of it only when the object is frozen.
  const empty = Object.freeze({});

  return {
    /**
     * Three keys, whose checks answer for `undefined` as they should for a missing key. If
     * `Object.prototype` ever gains one of them, the whole `plain` guard takes over.
     */
    threeFields: stamp(
      200,
      (
        before: FieldsCheck,
        plain: Check,
        a: Key,
        isA: Check,
        b: Key,
        isB: Check,
        c: Key,
        isC: Check,
      ) =>
        (value: unknown): value is Fields =>
          a in empty || b in empty || c in empty
            ? plain(value)
            : before(value) && isA(value[a]) && isB(value[b]) && isC(value[c]),
    ),

    /** `ifMissing` is the answer for a missing key, unless a read is enough. */
    oneField: stamp(
      100,
      (before: FieldsCheck, key: Key, check: Check, isReadEnough: boolean, ifMissing: boolean) =>
        (value: unknown): value is Fields =>
          before(value) &&
          ((!(key in empty) && (isReadEnough || key in value)) || hasField(value, key)
            ? check(value[key])
            : ifMissing),
    ),

    /** The own enumerable keys that are not declared, and their values. */
    entries: stamp(
      32,
      (before: FieldsCheck, isDeclared: Check, isKey: Check, check: Check) => (value: unknown) => {
        if (!before(value)) return false;
        for (const key in value)
          if (
            !isDeclared(key) &&
            Object.prototype.hasOwnProperty.call(value, key) &&
            !(isKey(key) && check(value[key]))
          )
            return false;
        return true;
      },
    ),

    oneItem: stamp(
      16,
      (before: ListCheck, index: number, check: Check) =>
        (value: unknown): value is unknown[] =>
          before(value) && (value.length <= index || check(value[index])),
    ),

    items: stamp(40, (before: ListCheck, from: number, check: Check) => (value: unknown) => {
      if (!before(value)) return false;
      for (let index = from; index < value.length; index++) if (!check(value[index])) return false;
      return true;
    }),

    members: stamp(4, (open: EntriesNode['open'], check: Check) => (value: unknown) => {
      const members = open(value);
      if (!members) return false;
      for (const member of members) if (!check(member)) return false;
      return true;
    }),

    tagged: stamp(
      28,
      (before: FieldsCheck, tag: Key, choose: Choice, untagged: Check) => (value: unknown) =>
        (before(value) && choose(value[tag], value)) || untagged(value),
    ),

    fourCases: stamp(
      36,
      (
        otherwise: Choice,
        a: unknown,
        b: unknown,
        c: unknown,
        d: unknown,
        ifA: Check,
        ifB: Check,
        ifC: Check,
        ifD: Check,
      ) =>
        (label: unknown, value?: unknown) =>
          label === a
            ? ifA(value)
            : label === b
              ? ifB(value)
              : label === c
                ? ifC(value)
                : label === d
                  ? ifD(value)
                  : otherwise(label, value),
    ),

    fourValues: stamp(
      48,
      (otherwise: Check, a: unknown, b: unknown, c: unknown, d: unknown) => (value: unknown) =>
        value === a || value === b || value === c || value === d || otherwise(value),
    ),

    either: stamp(60, (a: Check, b: Check) => (value: unknown) => a(value) || b(value)),

    both: stamp(60, (a: Check, b: Check) => (value: unknown) => a(value) && b(value)),
  };
}

export type Stamps = ReturnType<typeof makeStamps>;

let stamps: Stamps | undefined;

/** The stamps that no guard has taken yet. */
export const spare = (): Stamps => (stamps ??= makeStamps());

/** Takes `count` stamps for good, or none if too few are left. */
export const take = <F>(pool: F[], count: number): F[] | undefined =>
  count <= pool.length ? pool.splice(0, count) : undefined;
