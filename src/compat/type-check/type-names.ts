import { need } from '../../core/internal/misuse.js';
import type { Marked, Narrowed, Resolved, Undecidable } from '../../core/narrowing.js';
import { isBuffer } from '../../predicates/binary/is-buffer.js';
import { isBoxedPrimitive } from '../../predicates/boxed/is-boxed-primitive.js';
import { OBJECT_TYPES } from '../../predicates/internal/object-types.js';
import { tagOf } from '../../predicates/internal/tag.js';
import { typedArrayName } from '../../predicates/internal/typed-array-name.js';
import { isFinite } from '../../predicates/number/is-finite.js';
import { isFloat } from '../../predicates/number/is-float.js';
import { isSafeInteger } from '../../predicates/number/is-safe-integer.js';
import type { TypeByName } from '../../predicates/type/data-type.js';
import { isFilledWith } from './internal/filled.js';
import { isStream } from './stream.js';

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

type Named<N extends string> = N extends unknown
  ? Lowercase<N> extends keyof ByLowerName
    ? ByLowerName[Lowercase<N>]
    : unknown
  : never;

/** The types that failing does not rule out: all, unless the name is known to be `null` or `undefined`. */
type Unsure<N extends string, All = N> = N extends unknown
  ? [All] extends [N]
    ? Exclude<Named<N>, null | undefined>
    : Named<N>
  : never;

type UnsureOfList<N extends readonly string[]> = number extends N['length']
  ? Named<N[number]>
  : { [K in keyof N]: Unsure<N[K]> }[number];

const PRIMITIVES: readonly Primitive[] = [
  'number',
  'nan',
  'bigint',
  'string',
  'boolean',
  'symbol',
  'null',
  'undefined',
];
const TYPED_ARRAY_TAG = /^(big)?(u?int|float)\d+(clamped)?array$/;

const isPrimitiveName = (name: string): boolean => PRIMITIVES.some((known) => known === name);

/** Whether a lower-case tag names something that has a real check. */
const isCheckable = (tag: string): boolean =>
  tag === 'function' ||
  TYPED_ARRAY_TAG.test(tag) ||
  OBJECT_TYPES.some(([name]) => name.toLowerCase() === tag);

const uncapitalised = (tag: string): string => tag.charAt(0).toLowerCase() + tag.slice(1);

function objectTypeOf(value: object): string {
  const typed = typedArrayName(value);
  if (typed) return uncapitalised(typed);
  // A stream has no tag of its own.
  const real = OBJECT_TYPES.find(([name, check]) => name !== 'stream' && check(value));
  if (real) return real[0];
  const tag = uncapitalised(tagOf(value).slice(8, -1));
  const lower = tag.toLowerCase();
  const isSpoofed = isPrimitiveName(lower) ? !isBoxedPrimitive(value) : isCheckable(lower);
  return isSpoofed ? 'object' : tag;
}

/** `typeof`, but `nan` for a number that is not finite, `null`, and an object's tag. */
export function getTypeOf(value: unknown): DataType {
  if (typeof value === 'number') return isFinite(value) ? 'number' : 'nan';
  if (typeof value !== 'object') return typeof value;
  return value === null ? 'null' : (objectTypeOf(value) as DataType);
}

/** Takes a name in any letter case, and also knows `integer`, `float`, `buffer` and `stream`. */
export function isOfType<N extends Name, V>(value: V & Undecidable<V, Unsure<N>>, name: N): boolean;
export function isOfType<N extends Name, V>(
  value: V & Resolved<V>,
  name: N,
): value is Extract<Narrowed<V, Named<N>, Unsure<N>>, typeof value>;
export function isOfType<N extends Name>(
  value: unknown,
  name: N,
): value is Marked<Named<N>, unknown>;
export function isOfType(value: unknown, name: string): boolean {
  need(typeof name === 'string', 'isOfType', `a type name, got ${typeof name}`);
  const lower = name.toLowerCase();
  if (lower === 'integer') return isSafeInteger(value);
  if (lower === 'float') return isFloat(value);
  if (lower === 'buffer') return isBuffer(value);
  if (lower === 'stream') return isStream(value);
  // A boxed string has the tag of a string, but is none.
  return (
    getTypeOf(value).toLowerCase() === lower && !(Object(value) === value && isPrimitiveName(lower))
  );
}

export function isOneOfType<const N extends readonly Name[], V>(
  value: V & Undecidable<V, UnsureOfList<N>>,
  names: N,
): boolean;
export function isOneOfType<const N extends readonly Name[], V>(
  value: V & Resolved<V>,
  names: N,
): value is Extract<Narrowed<V, Named<N[number]>, UnsureOfList<N>>, typeof value>;
export function isOneOfType<N extends Name>(
  value: unknown,
  names: readonly N[],
): value is Marked<Named<N>, unknown>;
export function isOneOfType(value: unknown, names: readonly string[]): boolean {
  need(Array.isArray(names), 'isOneOfType', 'an array of type names');
  return names.some((name: string) => isOfType(value, name));
}

export function areOfType<N extends Name, V>(
  value: V & Resolved<V>,
  name: N,
): value is Extract<Narrowed<V, Named<N>[], Named<N>[]>, typeof value>;
export function areOfType<N extends Name>(
  value: unknown,
  name: N,
): value is Marked<Named<N>[], unknown>;
export function areOfType(value: unknown, name: string): boolean {
  return isFilledWith(value, (item) => isOfType(item, name));
}

export function areOneOfType<N extends Name, V>(
  value: V & Resolved<V>,
  names: readonly N[],
): value is Extract<Narrowed<V, Named<N>[], Named<N>[]>, typeof value>;
export function areOneOfType<N extends Name>(
  value: unknown,
  names: readonly N[],
): value is Marked<Named<N>[], unknown>;
export function areOneOfType(value: unknown, names: readonly string[]): boolean {
  return isFilledWith(value, (item) => isOneOfType(item, names));
}
