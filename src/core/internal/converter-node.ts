import { nodeOf, type Check, type Node, type Notes } from './node.js';

/** A converter, as the folders below `convert` see it. One from another copy of the package may have no node. */
export interface AnyConverter {
  readonly '~convert': unknown;
  readonly '~node'?: ConverterNode | undefined;
}

/** What a converter is made of, as its maker was given it. A guard gives what it reads. */
export type Part = Check | AnyConverter;

/** Other copies of the package read these names, so none is ever changed. */
export type ScalarName =
  // From a string, a number or a bigint.
  | 'toNumber'
  | 'toNumberIn'
  | 'toInteger'
  | 'toBigInt'
  // From a string, a number or a boolean.
  | 'toBoolean'
  // From a string, a number, a bigint or a boolean.
  | 'toText'
  // From a string, a number or a date.
  | 'toDate'
  | 'toDateIn'
  // From a string, to a string.
  | 'trimmed'
  | 'lowerCased'
  | 'upperCased';

/** Gives one value of the type that it is named after, and refuses `null` and `undefined`. */
export interface ScalarNode {
  readonly kind: 'scalar';
  readonly name: ScalarName;
  /** The decimal separator of `toNumberIn`. A node from another copy of the package may lack it. */
  readonly decimal?: string;
}

/**
 * Reads and gives an object. A missing key is left out if its part `isOptionalPart`, and is
 * otherwise read as `undefined`.
 *
 * Here and below, the functions make the same converter around other parts, with its own copy of the
 * package. They let a reader derive a converter without bundling any. A node from another copy may lack some.
 */
export interface ToObjectNode {
  readonly kind: 'toObjectOf';
  readonly keys: readonly (string | symbol)[];
  /** One for each key. */
  readonly parts: readonly Part[];
  readonly unknownKeys: 'strip' | 'keep' | 'refuse';
  make(
    shape: { readonly [key: string | symbol]: Part },
    options: { readonly unknownKeys?: ToObjectNode['unknownKeys'] | undefined },
  ): AnyConverter;
  toOptional(part: Part): AnyConverter;
}

/** Reads and gives an array of `inner`. */
interface ToArrayNode {
  readonly kind: 'toArrayOf';
  readonly inner: Part;
  /** Whether it also reads one item that is not in an array. */
  readonly single: boolean;
  make(inner: Part, options: { readonly single: boolean }): AnyConverter;
}

/** Reads and gives a tuple. A missing item is read as `undefined`. */
interface ToTupleNode {
  readonly kind: 'toTupleOf';
  readonly parts: readonly Part[];
  /** How many leading items the result has. */
  readonly required: number;
  readonly rest: Part | undefined;
  make(items: readonly Part[], rest?: Part): AnyConverter;
}

/** Reads and gives a record of `inner`. */
interface ToRecordNode {
  readonly kind: 'toRecordOf';
  readonly key: Part;
  readonly inner: Part;
  make(inner: Part): AnyConverter;
}

/**
 * `toUnion` gives what the first part that succeeds gives. `pipe` reads what its first part reads,
 * and hands each result to the next; a later part may be a rule or a plain function.
 */
export interface PartsNode {
  readonly kind: 'toUnion' | 'pipe';
  readonly parts: readonly Part[];
  make(...parts: Part[]): AnyConverter;
}

/**
 * Gives what `inner` gives.
 * - `toOptional` and `toNullable` also read and give `undefined` or `null`.
 * - `fromJson` reads a string, and `inner` reads what that holds.
 * - `fromForm` and `fromEnv` read names and texts, and `inner` reads what they make of those.
 * - `stripped` reads what its guard passes, and gives no key that the guard does not declare.
 */
export interface WrapperNode {
  readonly kind: 'toOptional' | 'toNullable' | 'fromJson' | 'fromForm' | 'fromEnv' | 'stripped';
  readonly inner: Part;
  /** On `fromForm`: what a part inside it is given when the form has no field for it. A node from another copy of the package may lack it. */
  readonly missingField?: (part: Part) => unknown;
  make(inner: Part): AnyConverter;
}

/** Reads a string, and gives an array of what `inner` makes of its pieces. */
export interface SplitNode {
  readonly kind: 'splitBy';
  /** A node from another copy of the package may lack it. */
  readonly delimiter?: string | RegExp;
  readonly inner: Part;
  make(inner: Part): AnyConverter;
}

/** A user's function from one value to another, which may stop by calling `refuse`. */
type Change = (value: never, refuse: (message: string) => never) => unknown;

/** Reads what `inner` reads. What it gives is known only to the user's function or class. */
export interface TransformNode {
  readonly kind: 'transform';
  /** The inverse of the user's function, if the user gave one. */
  readonly back?: Change | undefined;
  /** For `toInstanceOf`: the class whose instances it gives. */
  readonly type?: new () => object;
  readonly inner: Part;
  make(inner: Part): AnyConverter;
}

/** Gives `value` for `undefined` (`withDefault`), or for all that `inner` refuses (`withFallback`). */
export interface DefaultNode {
  readonly kind: 'withDefault' | 'withFallback';
  readonly inner: Part;
  /** A function stands for what it makes, which may differ from call to call. */
  readonly value: unknown;
  make(inner: Part): AnyConverter;
}

/** Gives what `inner` gives, and has it read `value` in place of `undefined`. */
export interface DefaultInputNode extends Omit<DefaultNode, 'kind'> {
  readonly kind: 'withDefaultInput';
}

interface ToLazyNode {
  readonly kind: 'toLazy';
  /** Gives the same part on every call. */
  readonly resolve: () => Part;
  readonly maxDepth: number;
  make(get: () => Part, options: { readonly maxDepth?: number | undefined }): AnyConverter;
}

/** `inner` with notes. It is data alone: `convert` applies the notes when it takes the converter. */
export interface NotedNode extends Notes {
  readonly kind: 'noted';
  readonly inner: AnyConverter;
}

/** A converter that readers can only run. */
interface OpaqueConverterNode {
  readonly kind: 'opaqueConverter';
}

/** What a converter reads and gives, as data. No kind is also a guard's, so one `switch` takes both. */
export type ConverterNode =
  | ScalarNode
  | ToObjectNode
  | ToArrayNode
  | ToTupleNode
  | ToRecordNode
  | PartsNode
  | WrapperNode
  | SplitNode
  | TransformNode
  | DefaultNode
  | DefaultInputNode
  | ToLazyNode
  | NotedNode
  | OpaqueConverterNode;

export const isConverter = (value: unknown): value is AnyConverter =>
  !!(value as Partial<AnyConverter> | null | undefined)?.['~convert'];

export const converterNodeOf = (converter: AnyConverter): ConverterNode =>
  converter['~node'] ?? { kind: 'opaqueConverter' };

export const partNodeOf = (part: Part): Node | ConverterNode =>
  isConverter(part) ? converterNodeOf(part) : nodeOf(part);

/** Whether a missing key or item is left out of the result. One with a default is not. */
export function isOptionalPart(part: Part): boolean {
  if (!isConverter(part)) return !!nodeOf(part).optional;
  const node = converterNodeOf(part);
  return node.kind === 'noted'
    ? (node.optional ?? isOptionalPart(node.inner))
    : !!(part['~convert'] as { readonly optional?: boolean }).optional;
}
