// Each flat predicate beside the check that a person would write.
import * as n from 'narrowly';
import { isArray, isFunction, isObject, isPlainObject, isString } from 'narrowly';
import type { Guard, Infer } from 'narrowly';
import { a, typeOf } from './exact.js';

type Sized = { size: number };
type Task = () => void;

export function objects(v: string | Sized, w: Task | Sized | null, x: Sized, y: object | string) {
  if (isObject(v)) typeOf(v).is<Sized>();
  else typeOf(v).is<string>();
  if (isObject(w)) typeOf(w).is<Sized>();
  else typeOf(w).is<Task | null>();
  if (isObject(x)) typeOf(x.size).is<number>();
  else typeOf(x).is<Sized>();
  // An `object` may be a function.
  if (!isObject(y)) typeOf(y).is<object | string>();
  const u = a<unknown>();
  if (isObject(u)) typeOf(u).is<object>();
  else typeOf(u).is<unknown>();
}

export function genericObjects<T, V extends string | Sized, F extends string | Task | Sized>(
  t: T | Sized,
  v: V,
  f: F,
  lazy: T | Task,
) {
  if (!isObject(t)) typeOf(t).is<T>();
  typeOf(isObject(v) ? v.size : v.length).is<number>();
  if (isObject(f)) f satisfies object;
  else if (typeof f === 'function') f();
  if (!isObject(lazy)) a<Task>() satisfies typeof lazy;
}

export function records(x: { a: string } | string[], y: { a: string } | Date | Map<1, 1> | Task) {
  if (isPlainObject(x)) typeOf(x.a).is<string>();
  if (n.isRecord(x)) typeOf(x.a).is<string>();
  if (isPlainObject(y)) typeOf(y.a).is<string>();
  if (n.isRecord(y)) typeOf(y.a).is<string>();
  if (n.isNonEmptyObject(y)) typeOf(y.a).is<string>();
  n.assertIsPlainObject(x);
  typeOf(x.a).is<string>();
}

export function empty(o: Record<string, number>, p: { total?: number } | null, u: unknown) {
  if (n.isEmptyObject(o)) o.total = 0;
  else o.total = 1;
  if (n.isEmptyObject(p)) p.total = 0;
  if (n.isEmptyObject(u)) typeOf(u).is<Record<string, never>>();
  n.assertIsEmptyObject(o);
  o.total = 0;
}

export const update = <T>(v: T | ((p: T) => T), p: T): T => (isFunction(v) ? v(p) : v);
export const force = <T>(v: T | (() => T)): T => (isFunction(v) ? v() : v);
export const listed = <T>(v: T | readonly T[]): readonly T[] => (isArray(v) ? v : [v]);
export const mutable = <T>(v: T | T[]): T[] => (isArray(v) ? v : [v]);
export const mapped = <T>(v: T | ReadonlyMap<1, T>) =>
  (n.isMap(v) ? v.get(1) : v) satisfies T | undefined;
export const members = <T>(v: T | ReadonlySet<T>): T[] => (n.isSet(v) ? [...v] : [v]);
export const awaited = <T>(v: T | Promise<T>): Promise<T> =>
  n.isPromise(v) ? v : Promise.resolve(v);
export const text = <T>(v: T | string): T | number => (isString(v) ? v.length : v);
export const failed = <T>(v: T | Error): T | string => (n.isError(v) ? v.message : v);

export function negated(x: string | Date, y: string | Sized | null) {
  if (n.not(isString)(x)) typeOf(x).is<Date>();
  else typeOf(x).is<string>();
  if (n.not(isString)(y)) typeOf(y).is<Sized | null>();
  else typeOf(y).is<string>();
}

export function either(x: string | number | null, flag: boolean) {
  const isOne = flag ? isString : n.isNumber;
  if (isOne(x)) x satisfies string | number;
}

// A helper that takes a guard as `G`.
export function helper<G extends Guard<unknown>>(g: G, u: unknown) {
  n.parse(u, n.arrayOf(g)) satisfies Infer<G>[];
  n.parse(u, n.optional(g)) satisfies Infer<G> | undefined;
  n.parse(u, n.nullish(g)) satisfies Infer<G> | null | undefined;
  n.parse(u, n.setOf(g)) satisfies Set<Infer<G>>;
  n.parse(u, n.mapOf(isString, g)) satisfies Map<string, Infer<G>>;
  n.parse(u, n.recordOf(isString, g)) satisfies Record<string, Infer<G>>;
  n.parse(u, n.hasKey('a', g)).a satisfies Infer<G>;
  n.parse(
    u,
    n.refine(g, (value) => !!(value satisfies Infer<G>)),
  ) satisfies Infer<G>;
}
const listOf = <G extends Guard<unknown>>(g: G) => n.arrayOf(g);
const maybe = <G extends Guard<unknown>>(g: G) => n.objectOf({ item: n.optional(g) });
const filled = <G extends Guard<unknown>>(g: G) => n.refine(g, (value) => value !== '');
typeOf(listOf(isString)).is<n.ArrayGuard<string>>();
typeOf(listOf(n.isEmail)).is<n.Refinement<string[]>>();
typeOf(n.parse(0, maybe(isString))).is<{ item?: string | undefined }>();
typeOf(n.parse(0, filled(isString))).is<string>();
