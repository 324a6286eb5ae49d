import type { Guard, Infer, OptionalGuard, Refined } from '../core/guard.js';

/** An object of guards, one for each key. */
export type Shape = { readonly [key: string | symbol]: Guard<unknown> };

/** `T` as one object type, which keeps long chains of derived guards cheap to compile. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The object type that a shape describes. */
export type ObjectOf<S> = Flat<
  { -readonly [K in keyof S as S[K] extends { '~optional': true } ? never : K]: Infer<S[K]> } & {
    -readonly [K in keyof S as S[K] extends { '~optional': true } ? K : never]?: Infer<S[K]>;
  }
>;

/** The shape that describes `T`: a guard for each key, optional exactly where the key is. */
export type ShapeOf<T> = {
  -readonly [K in keyof T as Exclude<K, '~refined' | '~brand'>]-?: Record<
    never,
    never
  > extends Pick<T, K>
    ? OptionalGuard<T[K]>
    : Guard<T[K]> & { readonly '~optional'?: never };
};

/** The declared keys of `T`, without index signatures and type-level marks. */
export type DeclaredKeys<T> = {
  [K in keyof T as string extends K ? never : Exclude<K, '~refined' | '~brand'>]: T[K];
};

/** `T` with other keys of type `R`. TypeScript needs the signature to cover declared keys too. */
export type WithRest<T, R> = [R] extends [never]
  ? Refined<T, 'strict'>
  : unknown extends R
    ? T & Record<string, unknown>
    : Refined<T & Record<string, R | T[keyof T]>, 'rest'>;

/** The fields `T`, as strict or as open as the object type `From`. */
export type Derived<From, T> = string extends keyof From
  ? WithRest<Flat<T>, From[string & keyof From]>
  : '~refined' extends keyof From
    ? Refined<Flat<T>, 'strict'>
    : Flat<T>;
