// A library that exports guards, and types inferred from them. It is built with declarations.
import * as n from 'narrowly';
import * as c from 'narrowly/convert';

export const { isString, isArray, isFunction, isObject, isPlainObject, isSet, isDefined } = n;
export const isDone = n.objectOf({ status: n.literal('done'), note: n.optional(n.isString) });
export const isOther = n.not(n.isString);
export const table = { text: n.isString, list: n.isArray, object: n.isObject };

const plain = <A extends unknown[]>(test: (...args: A) => boolean) => test;
export const isPlainly = plain(n.isArray);

export const listOf = <G extends n.Guard<unknown>>(guard: G) => n.arrayOf(guard);
export const maybe = <G extends n.Guard<unknown>>(guard: G) => n.optional(guard);
export const filled = <G extends n.Guard<unknown>>(guard: G) => n.refine(guard, (x) => x !== '');
export const texts = <T>(list: (T | string)[]) => list.filter(n.isString);
export const objectIn = <T>(value: T | (() => void)) => (n.isObject(value) ? value : undefined);
export const recordIn = <T>(value: T) => (n.isPlainObject(value) ? value : undefined);
export const listed = <T>(value: T | readonly T[]) => (n.isArray(value) ? value : [value]);
export const rest = <T>(value: T) =>
  n
    .match(value)
    .when(isDone, (done) => done)
    .otherwise((other) => other);
export const toPage = c.toObjectOf<{ page: number }>({ page: c.toInteger });
