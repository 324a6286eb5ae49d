/** A value that is not an object or a function. */
export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** What `JSON.parse` can return. */
export type JsonValue =
  string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** The members of `V` that are arrays, or `unknown[]` where it names none. */
export type ArraysOf<V> = [Extract<V, readonly unknown[]>] extends [never]
  ? unknown[]
  : Extract<V, readonly unknown[]>;

/** Each array type of `A`, known to have a first item. */
export type NonEmpty<A> = A extends unknown[]
  ? unknown[] extends A
    ? [A[number], ...A[number][]]
    : A & [A[number], ...A[number][]]
  : A extends readonly unknown[]
    ? A & readonly [A[number], ...A[number][]]
    : never;

/** `NonEmpty`, as a bare tuple where that says all that the list type `L` does. */
export type WithFirstItem<L> = L extends readonly unknown[]
  ? readonly [L[number], ...L[number][]] extends L
    ? readonly [L[number], ...L[number][]]
    : [L[number], ...L[number][]] extends L
      ? [L[number], ...L[number][]]
      : NonEmpty<L>
  : L;

/** Any typed array. `Float16Array` is among them where the compiler's libraries declare it. */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- depends on the user's libraries
  | (typeof globalThis extends { Float16Array: { prototype: infer T } } ? T : never);

/** `Float16Array` where the compiler's libraries declare it, else its outline. */
export type Float16ArrayLike = typeof globalThis extends { Float16Array: { prototype: infer T } }
  ? T
  : ArrayBufferView & ArrayLike<number> & { readonly [Symbol.toStringTag]: 'Float16Array' };

/** Node's `Buffer` where its types are installed, else `Uint8Array`. */
export type NodeBuffer = typeof globalThis extends {
  Buffer: { isBuffer(value: unknown): value is infer T };
}
  ? T
  : Uint8Array;

/** The outline of a Node stream, which needs none of Node's types. */
export interface NodeStream {
  pipe(destination: never, options?: never): unknown;
  on(event: string, listener: (...args: unknown[]) => void): unknown;
}

/** The outline of a `WeakRef`, which needs no library newer than ES2020. */
export interface WeakRefLike {
  readonly [Symbol.toStringTag]: 'WeakRef';
  deref(): unknown;
}
