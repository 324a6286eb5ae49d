// A program written against 350fde4 that treats guards as values. Lines are added and never changed.
import * as n from 'narrowly';
import { arrayOf, isEmail, isInteger, isNumber, isString, objectOf, optional } from 'narrowly';
import type { Guard, Infer, Refinement } from 'narrowly';
import { compile } from 'narrowly/compile';
import * as c from 'narrowly/convert';

declare const input: unknown;
declare const flag: boolean;
declare function take<T>(value: T): void;
declare function own<T>(): (value: unknown) => value is T;

interface User {
  id: number;
  nick?: string | undefined;
}
const isUser = objectOf({ id: isNumber, nick: optional(isString) });
const isNames = arrayOf(isString);
const isPair = n.tupleOf([isString, isNumber]);
const isMode = n.literal('on', 'off');
const isMaybe = optional(isString);
const isEither = n.isUnion(isString, isNumber);
const isScores = n.mapOf(isString, isNumber);

// A predicate of one's own stands in for one of the package.
take<typeof isString>((value: unknown): value is string => typeof value === 'string');
take<typeof isString>((value): value is string => typeof value === 'string');
take<typeof isString>(own<'a'>());
take<typeof isString>(isEmail);
take<typeof isString>(isMode);
take<typeof n.isError>(own<RangeError>());
take<typeof n.isPromise>(own<Promise<number>>());
take<typeof n.isUnknown>(isString);
take<typeof n.isArray>(own<unknown[]>());
take<typeof n.isArray>(Array.isArray);
take<typeof n.isMap>(own<Map<unknown, unknown>>());
take<typeof n.isFunction>(own<() => void>());
take<typeof n.areStrings>(own<string[]>());
take<typeof n.areStrings>(n.areEmails);
take<typeof n.isDefined>(<V>(value: V): value is V & (NonNullable<unknown> | null) => !value);
take<typeof isUser>(own<User>());
take<typeof isNames>(own<string[]>());
take<typeof isPair>(own<[string, number]>());
take<typeof isMode>(own<'on' | 'off'>());
take<typeof isEither>(isString);
take<typeof isScores>(own<Map<string, number>>());
take<typeof isMaybe>(Object.assign(own<string | undefined>(), { '~optional': true as const }));
take<typeof n.isObject>(n.isPlainObject);
take<typeof n.isObject>(n.refine(n.isObject, Boolean));
take<typeof n.isRecord>(n.isEmptyObject);
take<typeof n.isPlainObject>(n.recordOf(n.isUuid, isNumber));
// @ts-expect-error a guard for another type
take<typeof isString>(own<number>());
// @ts-expect-error a guard for another type
take<typeof isString>(isNumber);
// @ts-expect-error a guard for another type
take<typeof isNames>(own<number[]>());
// @ts-expect-error not a predicate
take<typeof isString>((value: unknown) => !!value || flag);
export let current = isString;
current = own<string>();

// One of the package stands in for other functions.
take<Guard<string | number>>(isString);
take<Guard<unknown[]>>(n.isArray);
take<Guard<object>>(n.isPlainObject);
take<Refinement<object>>(n.isObject);
take<Refinement<Record<string, unknown>>>(n.isPlainObject);
take<Refinement<Record<string, unknown>>>(n.isRecord);
take<Refinement<Record<string, unknown>>>(n.isNonEmptyObject);
take<Refinement<Record<string, never>>>(n.isEmptyObject);
take<n.FamilyGuard<Set<unknown>, ReadonlySet<unknown>>>(n.isSet);
take<(value: string, key: symbol, owner: Date) => boolean>(isString);
take<(value: string | 1, index: number, all: number[]) => value is string>(isString);
take<(...args: unknown[]) => boolean>(n.isArray);
take<<V>(value: V | string) => value is string>(isString);
take<Parameters<typeof isString>>([1]);
take<ReturnType<typeof isString>>(true);
new Map([['a', 1]]).forEach(isString);
new Set([1]).forEach(n.isArray);
take<boolean[]>([1].map(isString));
take<boolean[]>(Array.from([1], n.isObject));
take<Promise<boolean>>(Promise.resolve(1).then(isString));
take<boolean>(isString.call(undefined, 1) && isString.apply(undefined, [1]));
take<boolean>(isString.bind(undefined)(1) && n.isArray.call(undefined, 1));

// The type of a guard is read in the usual ways.
type Proved<G> = G extends (value: unknown) => value is infer T ? T : never;
type ProvedLoosely<G> = G extends ((
  value: never,
  ...more: never[]
) => value is infer T extends never)
  ? T
  : 1;
take<ProvedLoosely<typeof isString>>(1);
take<string>(null! as Proved<typeof isString>);
take<Proved<typeof isString>>('a');
take<unknown[]>(null! as Proved<typeof n.isArray>);
take<Infer<typeof n.isPlainObject>>({ a: 1 });
take<Record<string, never>>(null! as Infer<typeof n.isEmptyObject>);
take<Set<unknown>>(null! as Infer<typeof n.isSet>);

// Guards in lists and tables are called.
export function tables(x: string | number | Date | null, key: 'a' | 'b' | 'c') {
  [isString, isNumber, n.isNull].some((check) => check(x));
  [isString, n.isArray, n.isFunction, n.isSet, n.isObject, n.isRecord].some((check) => check(x));
  [isString, isInteger, isUser, isMaybe, own<Date>()].some((check) => check(x));
  [isString, n.isTruthy].some((check) => check(x));
  [isString, n.isDefined].some((check) => check(x));
  [isString, n.isNotNull].some((check) => check(x));
  [isString, n.isNotNullish].some((check) => check(x));
  [isString, n.isEmptyArray].some((check) => check(x));
  [isString, n.isNonEmptyArray].some((check) => check(x));
  [isString, n.not(n.isNull)].some((check) => check(x));
  [isEmail, isInteger, n.isValidDate].some((check) => check(x));
  ({ a: isString, b: isEmail, c: isNumber })[key](x);
  const either = flag ? isString : isNumber;
  if (either(x)) take<string | number>(x);
  if (either(input)) take<string | number>(input);
  take<(string | number)[]>([input].filter(n.isUnion(either)));
  take<Guard<string | number>>(n.isUnion(...[isString, isNumber]));
  take<{ a: string | number }>(n.parse(input, objectOf({ a: either })));
}

// Helpers of one's own.
declare function orElse<T>(value: unknown, guard: Guard<T>, fallback: T): T;
declare function defaulted<T>(fallback: T, guard: Guard<T>): T;
declare function route<T, R>(options: { guard: Guard<T>; handle: (value: T) => R }): R;
declare function both<A, B>(a: Guard<A>, b: Guard<B>): Guard<A & B>;
declare function fields<T>(shape: { [K in keyof T]: Guard<T[K]> }): T;
declare function items<T extends unknown[]>(...guards: { [K in keyof T]: Guard<T[K]> }): T;
declare function negated<A extends unknown[]>(
  test: (...args: A) => boolean,
): (...args: A) => boolean;
declare function unwrap<T>(guard: n.OptionalGuard<T>): T;
declare function itemOf<T>(guard: n.ArrayGuard<T>): T;
const shaped = <S extends n.Shape>(shape: S) => objectOf(shape);
const wrapped = <G extends Guard<unknown>>(guard: G) => objectOf({ data: guard });
take<string>(orElse(input, isString, 'a'));
take<unknown[]>(orElse(input, n.isArray, []));
take<'on' | 'off'>(defaulted('on', isMode));
take<number>(route({ guard: isUser, handle: (user) => user.id }));
take<Guard<User & Error>>(both(isUser, n.isError));
take<Guard<object & unknown[]>>(both(n.isObject, n.isArray));
take<{ a: string; b: string[] }>(fields({ a: isString, b: isNames }));
take<[string, unknown[]]>(items(isString, n.isArray));
take<boolean>(negated(isString)(1) && negated(n.isArray)(1));
take<string | undefined>(unwrap(isMaybe));
take<string | undefined>(unwrap(optional(isEmail)));
take<string>(itemOf(isNames));
take<string>(itemOf(own<string[]>()));
const isShaped = shaped({ a: isMaybe });
take<Infer<typeof isShaped>>({});
const isWrapped = wrapped(isMaybe);
take<Infer<typeof isWrapped>>({});
const isFast = objectOf({ a: compile(isMaybe), b: n.named(isMaybe, 'B') });
take<Infer<typeof isFast>>({});
take<{ a?: string | undefined }>(c.convert(input, c.toObjectOf({ a: isMaybe })));
take<c.Converter<{ a: number }>>(c.toObjectOf<{ a: typeof c.toNumber }>({ a: c.toNumber }));
take<c.Converter<{ a: string }>>(
  c.toObjectOf<{ a: Guard<string> }, 'keep'>({ a: isString }, { unknownKeys: 'keep' }),
);

// Explicit type arguments on a flat predicate.
export function explicit(x: readonly string[] | number, y: { a: 1 } | string) {
  if (n.isArray<readonly string[] | number>(x)) take<readonly string[]>(x);
  take<boolean>(n.isObject<typeof y>(y) || n.isPlainObject<typeof y>(y) || isEmail<typeof y>(y));
  if (n.isDefined<{ a: 1 } | string>(y)) take<{ a: 1 } | string>(y);
}

// Generic code.
export function generic<T>(value: T, many: T | T[], mixed: (T | string)[], guard: Guard<T>) {
  if (n.isArray(value)) take<unknown[]>(value);
  if (isNames(value)) value.push(value[0]!.trim());
  if (n.isFunction(value)) value(1);
  if (n.isMap(value)) value.set(1, 2);
  if (n.isSet(value)) value.add(1);
  if (n.isObject(value)) take<T & object>(value);
  if (n.isPlainObject(value)) take<unknown[]>([value.a, value[String(flag)], { ...value }]);
  if (n.isRecord(value)) take<Record<string, unknown>>(value);
  if (n.not(n.isNull)(value)) take<T>(value);
  take<T[]>(n.isArray(many) ? many : [many]);
  take<string[]>(mixed.filter(isString));
  mixed.filter(isString).push('a');
  take<(T | string)[]>(mixed.filter(n.not(n.isNull)));
  take<T[]>([value].filter(isString));
  take<T[]>([value].filter(n.isObject));
  take<T[]>([value].filter(n.isArray));
  take<(T | null)[]>([value, null, 1].filter(n.nullable(guard)));
  take<T[][]>([[value], 1].filter(arrayOf(guard)));
  take<{ a: T }[]>([input].filter(objectOf({ a: guard })));
}

// Checks of what the types already promise keep their other branch.
export function defensive(modes: ('on' | 'off')[], rows: { a: 1 }[], user: User, all: number[][]) {
  if (!modes.every(isString)) modes.join();
  if (!rows.every(n.isPlainObject)) rows.join();
  if (!rows.every(n.isObject)) rows.join();
  if (!all.every(n.isArray)) all.join();
  if (!n.isObject(user)) take<number>(user.id);
  if (!n.isPlainObject(user)) take<number>(user.id);
  modes.filter(isNumber).map((mode) => mode.length);
}

// What a true branch gave.
export function branches(
  list: readonly unknown[],
  wide: object,
  loose: ReturnType<JSON['parse']>,
  table: Record<string, unknown>,
  user: User | string,
) {
  if (isNames(list)) take<string[]>(list);
  if (n.isArray(wide)) wide.push(1);
  if (n.isPlainObject(wide)) wide.a = 1;
  if (n.isArray(loose)) loose.push(1);
  if (n.isRecord(loose)) loose.a = 1;
  if (n.isPlainObject(table)) table.a = 1;
  if (n.isRecord(user)) take<unknown[]>([user.id, user['other']]);
  take<Record<string, unknown>[]>([wide].filter(n.isPlainObject));
  take<Record<string, unknown>[]>([loose].filter(n.isPlainObject));
  take<unknown[][]>([wide, 1].filter(n.isArray));
  take<string[]>([loose].filter(isString));
}

// A table of guards is called by key.
const checks = {
  text: isString,
  mail: isEmail,
  link: n.isUrl,
  list: n.isArray,
  names: isNames,
  user: isUser,
  maybe: isMaybe,
  record: n.isRecord,
  object: n.isObject,
  set: n.isSet,
  own: own<Date>(),
};
export const check = (kind: keyof typeof checks): boolean => checks[kind](input);
take<boolean>(Object.values(checks).some((one) => one(input)));

// A handler may come before its guard.
declare function on<T>(handle: (value: T) => unknown, guard: Guard<T>): void;
on((user) => user.id, isUser);
on((text) => text.trim(), isEmail);
route({ handle: (names) => names.join(), guard: isNames });

// A guard that a class holds.
export class Holder {
  readonly mail = n.nullable(isEmail);
  readonly list = n.isArray;
  read(x: string | number | null, y: readonly Date[] | string) {
    take<string | undefined>(this.mail(x) ? x?.trim() : x.toString());
    return this.list(y) ? y[0] : y.trim();
  }
}

// A type parameter that is bounded by a union.
export function bounded<V extends string | string[], F extends string | (() => void)>(
  value: V,
  task: F,
  maybe: V | null,
) {
  take<string>(n.isArray(value) ? value.join() : value.trim());
  take<string>(isNames(value) ? value.join() : value.trim());
  take<unknown>(n.isFunction(task) ? task() : task.trim());
  if (!n.isObject(task) && typeof task === 'function') task();
  if (!n.nullable(isEmail)(maybe)) take<number>(maybe.length);
}

// What `filter` gave.
declare function listOf<T>(): T[];
declare function first<T, S extends T>(list: T[], test: (item: T) => item is S): S;
take<string[][]>(listOf<readonly string[] | 1>().filter(isNames));
take<string[][]>(listOf<readonly unknown[]>().filter(n.areEmails));
take<unknown[][]>(listOf<readonly unknown[] | 1>().filter(n.isArray));
take<Set<unknown>[]>(listOf<ReadonlySet<unknown> | 1>().filter(n.isSet));
take<((...args: unknown[]) => unknown)[]>(listOf<object>().filter(n.isFunction));
listOf<string | null>().filter(isEmail).push('a');
listOf<User | null>().filter(isUser).push({ id: 1 });
[first(listOf<[1] | { id: number }>(), objectOf({ id: isInteger }))].push({ id: 1 });

// A guard decides whether a loop goes on.
export function walk(start: unknown, chain: { next?: typeof chain } | undefined) {
  let step = start;
  while (n.isError(step)) {
    const { message } = step;
    step = JSON.parse(message);
  }
  for (let link = chain; !n.isUndefined(link); link = link.next) take<object>(link);
  let text: string | string[] = String(start);
  while (isString(text)) text = flag ? text.trim() : [text];
}

// A predicate of one's own reads its value as unknown.
export const mine: typeof n.isError = (value): value is Error =>
  typeof value === 'object' && value !== null && 'stack' in value && !!value.stack;
export const other: typeof isString = function (value): value is string {
  return value === 1 || Number(value) > 0 || `${value}` === (value as string);
};
take<() => void>(first(listOf<(() => void) | string>(), n.isFunction));

// `match` in generic code.
type Shape = { kind: 'dot' } | { kind: 'line'; size: number };
const isLine = objectOf({ kind: n.literal('line') });
export function matched<T, S extends Shape, K extends 'a' | 'b'>(t: T, s: S, k: K, u: T | string) {
  n.match(t)
    .when(isString, (text) => text.trim())
    .otherwise((rest) => take<T>(rest));
  n.match(t)
    .when(isUser, (user) => user.id)
    .otherwise((rest) => take<T>(rest));
  n.match(s)
    .when(isLine, (line) => line.kind)
    .otherwise((rest) => take<S>(rest));
  n.match(s)
    .when(isLine, (line) => take<object>(line))
    .otherwise((rest) => rest.kind);
  n.match(k)
    .when(n.literal('a'), (a) => a.trim())
    .otherwise((rest) => take<K>(rest));
  n.match(u)
    .when(isString, (text) => text.trim())
    .otherwise((rest) => take<T | string>(rest));
  n.match(t)
    .when(isNames, (names) => names.length)
    .when(n.isError, (error) => error.message);
}
export function wrappedMatch<T>(result: { ok: true; value: T } | { ok: false; error: string }) {
  return n
    .match(result)
    .when(objectOf({ ok: n.isTrue }), ({ value }) => take<T>(value))
    .when(objectOf({ ok: n.isFalse }), ({ error }) => error.trim())
    .exhaustive();
}

// Tables and lists that mix every kind of guard.
declare const form: Record<string, unknown>;
declare const kind: 'text' | 'mail' | 'age';
({ text: isString, mail: isEmail, age: isInteger })[kind](input);
Object.entries({ name: isString, mail: isEmail, age: isInteger }).filter(([k, g]) => !g(form[k]));
[isString, isEmail, isInteger].some((g) => g(input));
[n.isBoolean, isEmail, isInteger, n.isValidDate].every((g) => g(input));
const mixed = {
  ...checks,
  age: isInteger,
  row: objectOf({ id: isInteger }),
  slug: n.refine(isString, n.minLength(1)),
  contact: optional(isEmail),
  pair: isPair,
  task: n.isFunction,
  plain: n.isPlainObject,
  mode: isMode,
};
Object.values(mixed).some((g) => g(input));
export function chosen(x: string | number | null) {
  if (!(flag ? isString : isNumber)(x)) take<null>(x);
}

// A handler before its guard, in a helper that spells the guard's type out.
declare function spelled<T>(run: (value: T) => void, guard: (x: unknown) => x is T): void;
spelled((text) => text.trim(), isString);
spelled((user) => user.id, isUser);
spelled((names) => names.join(), isNames);
spelled((record) => record.a, n.isPlainObject);
spelled((value) => Object.keys(value), n.isObject);
take<Guard<string>>(null! as typeof isString);
take<typeof isString>(null! as Guard<string>);
