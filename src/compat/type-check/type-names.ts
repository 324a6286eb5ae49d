import { need } from '../../core/internal/misuse.js';
import type { Refined, RefinedMembers } from '../../core/refined.js';
import { isBuffer } from '../../predicates/binary/is-buffer.js';
import { isBoxedPrimitive } from '../../predicates/boxed/is-boxed-primitive.js';
import { OBJECT_TYPES } from '../../predicates/internal/object-types.js';
import { tagOf } from '../../predicates/internal/tag.js';
import { typedArrayName } from '../../predicates/internal/typed-array-name.js';
import { isFinite } from '../../predicates/number/is-finite.js';
import { isFloat } from '../../predicates/number/is-float.js';
import { isSafeInteger } from '../../predicates/number/is-safe-integer.js';
import { isStream } from '../../predicates/object/is-stream.js';
import type { TypeByName } from '../../predicates/type/data-type.js';
import { isFilledWith } from './internal/filled.js';

export type NumericType = 'number' | 'integer' | 'float' | 'bigint' | 'bigInt';

export type Primitive =
  NumericType | 'nan' | 'string' | 'boolean' | 'symbol' | 'null' | 'undefined';

export type NonPrimitive =
  | 'array'
  | 'buffer'
  | 'date'
  | 'error'
  | 'function'
  | 'map'
  | 'object'
  | 'promise'
  | 'regExp'
  | 'regexp'
  | 'set'
  | 'stream'
  | 'weakMap'
  | 'weakmap'
  | 'weakSet'
  | 'weakset';

export type DataType = Primitive | NonPrimitive;

/** A `DataType`, or any other tag, such as `uint8Array`. */
type Name = DataType | (string & NonNullable<unknown>);

type ByLowerName = { [K in keyof TypeByName as Lowercase<K>]: TypeByName[K] };

/** Failing proves nothing, since the name may be one of several. */
type Named<N extends string> = RefinedMembers<
  N extends unknown
    ? Lowercase<N> extends keyof ByLowerName
      ? ByLowerName[Lowercase<N>]
      : unknown
    : never,
  'named'
>;

const PRIMITIVE = /^(number|nan|bigint|string|boolean|symbol|null|undefined)$/i;
const CHECKABLE = /^(function|(big)?(u?int|float)\d+(clamped)?array)$/i;

const uncapitalised = (tag: string): string => tag.charAt(0).toLowerCase() + tag.slice(1);

function objectTypeOf(value: object): string {
  const typed = typedArrayName(value) as string | false | undefined;
  if (typed) return uncapitalised(typed);
  // A stream has no tag of its own.
  const real = OBJECT_TYPES.find(([name, check]) => name !== 'stream' && check(value));
  if (real) return real[0];
  const tag = uncapitalised(tagOf(value).slice(8, -1));
  const isSpoofed = PRIMITIVE.test(tag)
    ? !isBoxedPrimitive(value)
    : CHECKABLE.test(tag) ||
      OBJECT_TYPES.some(([name]) => name.toLowerCase() === tag.toLowerCase());
  return isSpoofed ? 'object' : tag;
}

/** `typeof`, but `nan` for a number that is not finite, `null`, and an object's tag. */
export function getTypeOf(value: unknown): DataType {
  if (typeof value === 'number') return isFinite(value) ? 'number' : 'nan';
  if (typeof value !== 'object') return typeof value;
  return value === null ? 'null' : (objectTypeOf(value) as DataType);
}

/** Takes a name in any letter case, and also knows `integer`, `float`, `buffer` and `stream`. */
export function isOfType<N extends Name>(value: unknown, name: N): value is Named<N> {
  need(typeof name === 'string', 'isOfType', `a type name, got ${typeof name}`);
  const lower = name.toLowerCase();
  if (lower === 'integer') return isSafeInteger(value);
  if (lower === 'float') return isFloat(value);
  if (lower === 'buffer') return isBuffer(value);
  if (lower === 'stream') return isStream(value);
  // A boxed string has the tag of a string, but is none.
  return (
    getTypeOf(value).toLowerCase() === lower && !(Object(value) === value && PRIMITIVE.test(lower))
  );
}

export function isOneOfType<N extends Name>(
  value: unknown,
  names: readonly N[],
): value is Named<N> {
  need(Array.isArray(names), 'isOneOfType', 'an array of type names');
  return names.some((name: N) => isOfType(value, name));
}

export const areOfType = <N extends Name>(
  value: unknown,
  name: N,
): value is Refined<Named<N>[], 'filled'> => isFilledWith(value, (item) => isOfType(item, name));

export const areOneOfType = <N extends Name>(
  value: unknown,
  names: readonly N[],
): value is Refined<Named<N>[], 'filled'> =>
  isFilledWith(value, (item) => isOneOfType(item, names));
