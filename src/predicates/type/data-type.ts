import type { RefinedMembers } from '../../core/refined.js';
import type { NodeBuffer, NodeStream, TypedArray, WeakRefLike } from '../../core/value-types.js';

/** The type that each name of `isOfType` narrows to. */
export interface TypeByName {
  undefined: undefined;
  null: null;
  boolean: boolean;
  number: number;
  nan: number;
  integer: number;
  float: number;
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
  typedArray: TypedArray;
  dataView: DataView;
  arrayBuffer: ArrayBuffer;
  sharedArrayBuffer: SharedArrayBuffer;
  stream: NodeStream;
  object: object;
}

/** A name that `isOfType` knows. */
export type TypeName = keyof TypeByName;

/** A name that `getTypeOf` returns. */
export type DataType = Exclude<TypeName, 'integer' | 'float'>;

/** The types that the name `N` accepts only in part: all of them, if it may be one of several names. */
export type UnsureNamed<N extends TypeName, All = N> = N extends unknown
  ? [All] extends [N]
    ? TypeByName[N & PartialName]
    : TypeByName[N]
  : never;

type PartialName =
  | 'number'
  | 'nan'
  | 'integer'
  | 'float'
  | 'typedArray'
  | 'object'
  | (Uint8Array extends NodeBuffer ? 'buffer' : never);

/** The type for the name `N`, `Refined` where the name accepts only some of it. */
export type TypeNamed<N extends TypeName, All = N> = N extends unknown
  ? [UnsureNamed<N, All>] extends [never]
    ? TypeByName[N]
    : RefinedMembers<TypeByName[N], 'named'>
  : never;
