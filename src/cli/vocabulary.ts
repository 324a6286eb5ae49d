// All that the model may name. The compiler holds each way of writing an output to these lists.
import type { type as api } from '../as-object.js';

/** An export of the root. */
export type Name = keyof typeof api;

/** Globals whose type arguments say nothing of their content. Each has a predicate of its name. */
export const BINARY = [
  'ArrayBuffer',
  'SharedArrayBuffer',
  'ArrayBufferView',
  'DataView',
  'Buffer',
  'Int8Array',
  'Int16Array',
  'Int32Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Uint16Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
] as const;

/** Globals whose content cannot be seen. Each has a predicate of its name. */
export const OPAQUE = [
  'Date',
  'RegExp',
  'Error',
  'Function',
  'Promise',
  'PromiseLike',
  'WeakMap',
  'WeakSet',
  'WeakRef',
  'Iterable',
  'AsyncIterable',
  'Generator',
  'AsyncGenerator',
  'Iterator',
] as const;

/** The primitives that have a box. */
export const BOXED = ['String', 'Number', 'Boolean', 'BigInt', 'Symbol'] as const;

type Boxed = (typeof BOXED)[number];
type Plain = 'Unknown' | 'Never' | 'Null' | 'Undefined' | 'NotNullish' | 'Object';
type Format =
  | 'Email'
  | 'Url'
  | 'HttpUrl'
  | 'Uuid'
  | `Iso${'Date' | 'Time' | 'DateTime'}`
  | 'Ipv4'
  | 'Ipv6'
  | 'Base64';

/** What is used as it is. */
export type Predicate =
  | `is${Plain | Boxed | `${Boxed}Object` | Format | (typeof BINARY | typeof OPAQUE)[number]}`
  | 'isInteger'
  | 'isNumericString'
  | 'uniqueItems'
  | 'deepUniqueItems';

type Container = `${'object' | 'strictObject' | 'array' | 'tuple' | 'record' | 'map' | 'set'}Of`;
type Wrapper = 'optional' | 'exactOptional' | 'nullable' | 'nonNullable' | 'not' | 'refine';
type Bound =
  'atLeast' | 'atMost' | 'greaterThan' | 'lessThan' | `${'min' | 'max'}${'Length' | 'Size'}`;

/** What is called, the makers of rules included. */
export type Composer =
  | Container
  | Wrapper
  | Bound
  | 'isUnion'
  | 'isIntersection'
  | 'hasKey'
  | 'instanceOf'
  | 'literal'
  | 'named'
  | 'described'
  | 'multipleOf'
  | 'matches';

/** The functions that an output may define for what no composer says. */
export type Helper = 'endingWith' | 'entriesMatching' | 'lookedUpClass' | 'madeOfFlags';
