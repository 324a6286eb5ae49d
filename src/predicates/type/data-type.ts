import type { Refined, RefinedMembers } from '../../core/guard.js';
import type { NodeBuffer, NodeStream, TypedArray, WeakRefLike } from '../../core/value-types.js';

/** The type that each name of `isOfType` narrows to. */
export interface TypeByName {
  undefined: undefined;
  null: null;
  boolean: boolean;
  number: Refined<number, 'notNan'>;
  nan: Refined<number, 'nan'>;
  integer: Refined<number, 'integer'>;
  float: Refined<number, 'float'>;
  bigInt: bigint;
  string: string;
  symbol: symbol;
  function: (...args: never[]) => unknown;
  array: unknown[];
  date: Date;
  regExp: RegExp;
  error: Error;
  promise: Promise<unknown>;
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  weakMap: WeakMap<object, unknown>;
  weakSet: WeakSet<object>;
  weakRef: WeakRefLike;
  buffer: NodeBuffer;
  typedArray: Refined<TypedArray, 'notBuffer'>;
  dataView: DataView;
  arrayBuffer: ArrayBuffer;
  sharedArrayBuffer: SharedArrayBuffer;
  stream: NodeStream;
  object: Refined<object, 'unnamed'>;
}

/** A name that `isOfType` knows. */
export type TypeName = keyof TypeByName;

/** A name that `getTypeOf` returns. */
export type DataType = Exclude<TypeName, 'integer' | 'float'>;

/** The type for a name. When the name is only known to be one of several, failing proves nothing. */
export type TypeNamed<N extends TypeName, All = N> = N extends unknown
  ? [All] extends [N]
    ? TypeByName[N]
    : RefinedMembers<TypeByName[N], 'named'>
  : never;
