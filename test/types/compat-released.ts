// A program written against the drop-in entries and contracts of 0.1.0. It has to go on compiling.
import * as c from 'narrowly/compat/type-check';
import * as p from 'narrowly/compat/type-predicates';
import { checkedField, guardOfClass, type DataOf } from 'narrowly/contracts';

type User = { id: number };
const isString = p.isString;
const hasId = (item: unknown): boolean => p.isObject(item) && 'id' in item;

export function exactValidators(
  list: string[] | number,
  set: Set<string> | number,
  map: Map<string, number> | number,
  date: Date | number,
) {
  return [
    p.isArray(list) ? list.join() : list.toFixed(),
    p.isArray<string>(list) ? list.join() : list.toFixed(),
    p.isArray(list, { valueValidator: isString }) ? list.join() : list.toFixed(),
    p.isArray<string>(list, { valueValidator: isString }) ? list.join() : list.toFixed(),
    p.isSet(set) ? set.has('') : set.toFixed(),
    p.isSet<string>(set, { valueValidator: isString }) ? set.has('') : set.toFixed(),
    p.isMap(map) ? map.get('')?.toFixed() : map.toFixed(),
    p.isMap(map, { keyValidator: isString }) ? map.get('')?.toFixed() : map.toFixed(),
    p.isMap<number>(map, { valueValidator: p.isNumber }) ? map.size : map.toFixed(),
    p.isMap<string, number>(map, { keyValidator: isString, valueValidator: p.isNumber })
      ? map.size
      : map.toFixed(),
    p.isObject(date) ? date.getTime() : date.toFixed(),
  ];
}

export function trueBranches(x: unknown, users: User[] | string, wide: unknown[] | object | null) {
  const options: p.ValueValidator = { valueValidator: hasId };
  const maybe: p.TypeGuardOptions = {};
  return [
    p.isArray<User>(x, { valueValidator: hasId }) && x[0]?.id,
    p.isArray<User>(x, options) && x[0]?.id,
    p.isArray<User>(x, maybe) && x[0]?.id,
    p.isArray<User>(x, {}) && x[0]?.id,
    p.isArray<User>(x, undefined) && x[0]?.id,
    p.isArray(users, { valueValidator: hasId }) && users[0]?.id,
    p.isArray(users, maybe) && users[0]?.id,
    p.isArray<User>(users, { valueValidator: hasId }) && users[0]?.id,
    p.isArray<User>(wide, { valueValidator: hasId }) && wide[0]?.id,
    p.isArray<User>(wide) && wide[0]?.id,
    p.isArray(x, { valueValidator: (item, index) => item === index }) && x.length,
    p.isSet(x, { valueValidator: p.isEmail }) && x.has('a'),
    p.isMap<string, User>(x) && x.get('a')?.id,
    p.isMap<string, User>(x, { keyValidator: isString, valueValidator: hasId }) && x.get('')?.id,
    p.isMap(x, { keyValidator: (key) => !!key, valueValidator: isString }) && x.get(1)?.trim(),
    p.isRecord(x) && x['a'],
    p.isRecord(wide) && wide['a'],
    p.isRecord<'a', User>(x) && x.a.id,
    p.isRecord<'a', User>(wide) && wide.a.id,
    p.isRecord<'a'>(x, { keyValidator: (key) => !!key }) && x.a,
    p.isRecord<User>(x, { valueValidator: hasId }) && x['a']?.id,
    p.isObject(x) && x['a'],
    p.isObject<unknown>(x) && x['a'],
    p.isObject<User[] | string>(users) && users.length,
    p.isObject(x, { keyValidator: isString }) && x['a'],
    p.isObject<User>(x, { valueValidator: hasId, keyValidator: isString }) && x['a']?.id,
    p.isPlainObject(x) && x['a'],
    p.isPlainObject(wide) && wide['a'],
    p.isFunction(x) && x(1),
    p.isNativeError(x) && x.message,
  ];
}

export function functions(x: unknown, load: (() => Promise<User>) | string, y: object | string) {
  return [
    p.isAsyncFunction<User>(x) && x().then(({ id }) => id),
    p.isAsyncFunction<User>(y) && y().then(({ id }) => id),
    p.isAsyncFunction(load) && load().then(({ id }) => id),
    p.isAsyncFunction<User>(load) && load().then(({ id }) => id),
    p.isFunction(load) && load().then(({ id }) => id),
    p.isGenerator<1>(x) && (x satisfies Generator<1>),
    p.isGenerator<1, 2, 3>(y) && (y satisfies Generator<1, 2, 3>),
    p.isAsyncGenerator<1, 2>(x) && (x satisfies AsyncGenerator<1, 2>),
    p.isGeneratorFunction<1, 2, 3>(x) && (x() satisfies Generator<1, 2, 3>),
    p.isAsyncGeneratorFunction<1, 2, 3>(x) && (x() satisfies AsyncGenerator<1, 2, 3>),
    [x].filter(p.isArray<string>) satisfies string[][],
    [x].filter(p.isAsyncFunction<User>) satisfies p.AsyncFunction<User>[],
    [x].filter(p.isRecord) satisfies Record<string, unknown>[],
  ];
}

export const generic = <T>(x: T) => [
  p.isArray(x) && x.length,
  p.isArray(x, { valueValidator: hasId }) && x.length,
  p.isArray(x, { valueValidator: p.isEmail }) && x[0]?.trim(),
  p.isRecord(x) && x['a'],
  p.isObject(x) && Object.keys(x),
  p.isAsyncFunction(x) && x(),
];

export const listOf =
  <T>(item: p.TypeGuard<T>) =>
  (x: unknown): T[] =>
    p.isArray(x, { valueValidator: item }) || p.isArray<T>(x, { valueValidator: item }) ? x : [];

const isUser = p.createTypeGuard<User>(hasId);
const isNames = p.createTypeGuard<string[]>(p.isArray, { valueValidator: isString });
const isUsers: p.TypeGuard<User[]> = p.createTypeGuard<User[]>(p.isArray, {
  valueValidator: hasId,
});
const isTable = p.createTypeGuard<Record<string, User>, p.ValueValidator>(p.isRecord, {
  valueValidator: hasId,
});
const assertIsUsers: p.TypeAssertion<User[], p.ErrorMessage> = p.createTypeAssertion(isUsers);
export const guards: p.TypeGuard<unknown>[] = [p.isArray, p.isRecord, p.isObject, p.isFunction];

export function factories(x: unknown, user: User | number, names: string[] | number) {
  const either = names[0 as never] as string | number | null;
  return [
    isUser(user) ? user.id : user.toFixed(),
    isNames(names) ? names.join() : names.toFixed(),
    isTable(x, { valueValidator: hasId }) && x['a']?.id,
    p.isUnion<string | null>(isString, p.isNull)(either) ? either?.trim() : either.toFixed(),
    p.isUnion(isString, p.isNull)(either) ? either?.trim() : either.toFixed(),
  ];
}

export function assertions(x: unknown, y: unknown, z: unknown, load: (() => User) | string) {
  assertIsUsers(x, { message: 'No' });
  p.assertIsRecord<string, User>(y, { keyValidator: isString, valueValidator: hasId });
  p.assertIsAsyncFunction<User>(z);
  p.assertIsFunction(load);
  return [x[0]?.id, y['a']?.id, z().then(({ id }) => id), load().id];
}

export function typeCheck(x: unknown, y: string | number | null, list: readonly string[] | 1) {
  return [
    c.isOfType<'string'>(x, 'string') && x.trim(),
    c.isOfType(y, 'String') && y.trim(),
    c.isOfType(y, 'null') ? (y satisfies null) : y.toString(),
    c.isOneOfType(y, ['string', 'null']) && y?.trim(),
    c.isOneOfType<'string' | 'array'>(x, ['string', 'array']) && x.length,
    c.areOfType(x, 'integer') && x[0]?.toFixed(),
    c.areOneOfType(x, ['string', 'array']) && x[0]?.length,
    c.isEqual(y, null) ? (y satisfies null) : y.toString(),
    c.isEqual<'a'>(x, 'a') && (x satisfies 'a'),
    c.areEqual(x, 1) && (x satisfies 1[]),
    c.areStrings(list) && list[0]?.trim(),
    c.areFilledArrays(x) && x[0]?.[0],
    c.arePlainObjects(x) && x[0]?.['a'],
    c.areFunctions(x) && x[0]?.(),
  ];
}

declare class Account {
  id: number;
}
export const isAccount: p.Guard<DataOf<Account>> = guardOfClass<Account>(Account);
checkedField<number>(p.isInteger)(Account.prototype, 'id');
