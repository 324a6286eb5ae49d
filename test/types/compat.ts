import * as c from 'narrowly/compat/type-check';
import * as p from 'narrowly/compat/type-predicates';
import { isNumber, isString } from 'narrowly/compat/type-predicates';
import { a, proved, typeOf } from './exact.js';

const u = (): unknown => null;
let x = u();
if (p.isArray<string>(x)) typeOf(x).is<string[]>();
if (p.isArray(x, { valueValidator: isNumber })) typeOf(x).is<number[]>();
if (p.isSet<1>(x, { valueValidator: (item) => item === 1 })) typeOf(x).is<Set<1>>();
if (p.isMap<number>(x, { valueValidator: isNumber })) typeOf(x).is<Map<unknown, number>>();
if (p.isMap<string>(x, { keyValidator: isString })) typeOf(x).is<Map<string, unknown>>();
if (p.isRecord<string, number>(x, { keyValidator: isString, valueValidator: isNumber }))
  typeOf(x).is<Record<string, number>>();
if (p.isArray<object>(x, { valueValidator: p.isSet })) typeOf(x).is<object[]>();
if (p.isPromise<1>(x)) typeOf(x).is<Promise<1>>();
if (p.isGenerator<1, 2, 3>(x)) typeOf(x).is<Generator<1, 2, 3>>();
p.assertIsArray<number>(x, { valueValidator: (item) => item === 1, message: 'No' });
typeOf(x).is<number[]>();

typeOf(proved(p.isUnion<string | number>(isString, isNumber))).is<string | number>();
typeOf(proved(p.isUnion(isString, isNumber))).is<string | number>();
typeOf(proved(p.createTypeGuard<string[]>(p.isArray, { valueValidator: isString }))).is<string[]>();
typeOf(a<unknown[]>().filter(p.isArray)).is<unknown[][]>();
typeOf(a<unknown[]>().filter(p.isMap)).is<Map<unknown, unknown>[]>();
typeOf(a<unknown[]>().filter(p.isObject)).is<object[]>();
typeOf(a<(string | undefined)[]>().filter(p.isDefined)).is<string[]>();
const guard: p.TypeGuard<string> = isString;
const assertion: p.TypeAssertion<string, p.ErrorMessage> = p.createTypeAssertion(isString);

const either = a<Date | string>();
if (p.isObject(either)) typeOf(either).is<Date>();
else typeOf(either).is<string>();

x = u();
if (c.isOfType(x, 'weakmap')) x.has({});
if (c.isOneOfType(x, ['string', 'array'])) typeOf(x.length).is<number>();
if (c.type.areStrings(x)) typeOf(x[0]).is<string | undefined>();
const names: [c.DataType, c.Primitive, c.NonPrimitive, c.NumericType] = [
  c.getTypeOf(x),
  'nan',
  'regExp',
  'float',
];
const list = a<string[] | null>();
if (!c.areStrings(list)) typeOf(list).is<string[] | null>();

type User = { id: number };
const hasId = (item: unknown): boolean => !!item;

export function plainTypes(x: unknown, parsed: ReturnType<typeof JSON.parse>) {
  if (p.isArray(x, { valueValidator: p.isEmail })) typeOf(x).is<string[]>();
  if (p.isArray<string>(x, { valueValidator: p.isEmail })) typeOf(x).is<string[]>();
  if (p.isArray<User>(x, { valueValidator: hasId })) typeOf(x).is<User[]>();
  if (p.isArray<User>(parsed, { valueValidator: hasId })) typeOf(parsed).is<User[]>();
  if (p.isArray(parsed)) typeOf(parsed).is<unknown[]>();
  if (p.isMap(x, { keyValidator: p.isUuid, valueValidator: p.isInteger }))
    typeOf(x).is<Map<string, number>>();
  if (p.isRecord(x, { keyValidator: p.isUuid })) typeOf(x).is<Record<string, unknown>>();
  if (p.isRecord(x)) typeOf(x).is<Record<string | symbol, unknown>>();
  if (p.isObject(x)) typeOf(x).is<Record<string, unknown>>();
  if (p.isPlainObject(x)) typeOf(x).is<Record<string, unknown>>();
  if (p.isAsyncFunction<1>(x)) typeOf(x).is<p.AsyncFunction<1>>();
  if (c.areIntegers(x)) typeOf(x).is<number[]>();
  if (c.isOfType(x, 'integer')) typeOf(x).is<number>();
  if (c.isOneOfType(x, ['float', 'null'])) typeOf(x).is<number | null>();
  if (c.areOfType(x, 'string')) typeOf(x).is<string[]>();
  if (c.areOneOfType(x, ['string', 'null'])) typeOf(x).is<(string | null)[]>();
  if (c.isEqual(x, a<string>())) typeOf(x).is<string>();
  if (c.areEqual(x, 1)) typeOf(x).is<1[]>();
  typeOf(a<unknown[]>().filter(p.isNativeError)).is<Error[]>();
  typeOf(a<unknown[]>().filter(p.isGenerator)).is<Generator<unknown, unknown, unknown>[]>();
  typeOf(
    proved(
      c.objectOf({
        a: c.areEmails,
        b: c.areNumbers,
        c: p.isObject,
        d: p.isArray,
        e: p.isAsyncFunction,
      }),
    ),
  ).is<{ a: string[]; b: number[]; c: object; d: unknown[]; e: p.AsyncFunction }>();
  typeOf(proved(p.isUnion(p.isEmail, p.isInteger))).is<string | number>();
  typeOf(proved(p.createTypeGuard<User[]>(p.isArray, { valueValidator: hasId }))).is<User[]>();
}

export function refusedCollections(
  list: string[] | 1,
  set: Set<string> | 1,
  map: Map<string, number> | 1,
  table: Record<string, number> | 1,
) {
  const options: p.ValueValidator = { valueValidator: hasId };
  if (!p.isArray(list, { valueValidator: p.isEmail })) typeOf(list).is<string[] | 1>();
  if (!p.isArray<string>(list, { valueValidator: p.isEmail })) typeOf(list).is<string[] | 1>();
  if (!p.isArray(list, { valueValidator: hasId })) typeOf(list).is<string[] | 1>();
  if (!p.isArray(list, { valueValidator: (item) => !!item })) typeOf(list).is<string[] | 1>();
  if (!p.isArray<string>(list, options)) typeOf(list).is<string[] | 1>();
  if (!p.isArray(list, options)) typeOf(list).is<string[] | 1>();
  if (!p.isArray(list, a<p.TypeGuardOptions>())) typeOf(list).is<string[] | 1>();
  if (!p.isSet(set, { valueValidator: p.isEmail })) typeOf(set).is<Set<string> | 1>();
  if (!p.isSet<string>(set, options)) typeOf(set).is<Set<string> | 1>();
  if (!p.isMap(map, { keyValidator: p.isUuid })) typeOf(map).is<Map<string, number> | 1>();
  if (!p.isMap<number>(map, options)) typeOf(map).is<Map<string, number> | 1>();
  if (!p.isMap(map, { keyValidator: isString, valueValidator: p.isInteger }))
    typeOf(map).is<Map<string, number> | 1>();
  if (!p.isMap(map, { keyValidator: hasId, valueValidator: isNumber }))
    typeOf(map).is<Map<string, number> | 1>();
  if (!p.isRecord(table)) typeOf(table).is<Record<string, number> | 1>();
  if (!p.isRecord<string, number>(table)) typeOf(table).is<Record<string, number> | 1>();
  if (!p.isRecord(table, { keyValidator: p.isUuid }))
    typeOf(table).is<Record<string, number> | 1>();
  if (!p.isObject(table, options)) typeOf(table).is<Record<string, number> | 1>();
  if (!p.isObject(table, { keyValidator: p.isUuid }))
    typeOf(table).is<Record<string, number> | 1>();
}

export function refusedGeneric<T extends string[] | 1>(list: T) {
  // @ts-expect-error it may still be an array
  if (!p.isArray(list, { valueValidator: p.isEmail })) list.toFixed();
}

export function readonlyCollections(x: readonly string[] | number[] | 1, y: ReadonlySet<1> | 1) {
  if (p.isArray(x)) typeOf(x).is<readonly string[] | number[]>();
  else typeOf(x).is<1>();
  if (p.isSet(y)) typeOf(y).is<ReadonlySet<1>>();
}

export function refusedOthers(
  load: (() => Promise<1>) | 1,
  steps: Generator<1, 2, unknown> | 1,
  user: User | 1,
  error: Error | 1,
  wide: object | 1,
  mixed: User | (() => void),
) {
  if (!p.isFunction(load)) typeOf(load).is<(() => Promise<1>) | 1>();
  if (!p.isAsyncFunction(load)) typeOf(load).is<(() => Promise<1>) | 1>();
  if (!p.isAsyncFunction<1>(load)) typeOf(load).is<(() => Promise<1>) | 1>();
  if (!p.isGenerator(steps)) typeOf(steps).is<Generator<1, 2, unknown> | 1>();
  if (!p.isGenerator<1, 2>(steps)) typeOf(steps).is<Generator<1, 2, unknown> | 1>();
  if (!p.isPlainObject(user)) typeOf(user).is<User | 1>();
  if (!p.isNativeError(error)) typeOf(error).is<Error | 1>();
  if (!p.isObject(wide)) typeOf(wide).is<object | 1>();
  if (p.isObject(mixed)) typeOf(mixed).is<User>();
  else typeOf(mixed).is<() => void>();
  const job = a<{ load: p.AsyncFunction } | 1>();
  if (!p.objectOf({ load: p.isAsyncFunction })(job))
    typeOf(job).is<{ load: p.AsyncFunction } | 1>();
}

export function refusedByFactories(text: string | 1 | null, list: string[] | 1) {
  if (!p.isUnion(p.isEmail, p.isNull)(text)) typeOf(text).is<string | 1>();
  if (!p.isUnion<string | 1>(p.isEmail, p.literal(1))(text)) a<string>() satisfies typeof text;
  if (!p.createTypeGuard<string>(p.isEmail)(text)) typeOf(text).is<string | 1 | null>();
  for (const isList of [
    p.createTypeGuard<string[]>(p.isArray, { valueValidator: p.isEmail }),
    p.createTypeGuard<string[]>(p.isArray, { valueValidator: hasId }),
  ]) {
    if (!isList(list)) typeOf(list).is<string[] | 1>();
    if (!isList(list, undefined)) typeOf(list).is<string[] | 1>();
  }
}

export function refusedByTypeCheck(
  x: number | string | null,
  list: number[] | 1,
  name: 'null' | 'string',
) {
  if (!c.isNumber(x)) typeOf(x).is<number | string | null>();
  if (!c.isOfType(x, 'number')) typeOf(x).is<number | string | null>();
  if (!c.isOfType<'number'>(x, 'number')) typeOf(x).is<number | string | null>();
  if (!c.isOfType(x, name)) typeOf(x).is<number | string | null>();
  if (!c.isOfType(x, 'uint8Array')) typeOf(x).is<number | string | null>();
  if (!c.isOneOfType(x, [name])) typeOf(x).is<number | string | null>();
  if (!c.isOneOfType(x, ['integer', 'null'])) typeOf(x).is<number | string>();
  if (!c.isEqual(x, a<number | null>())) typeOf(x).is<number | string | null>();
  if (!c.areNumbers(list)) typeOf(list).is<number[] | 1>();
  if (!c.areOfType(list, 'number')) typeOf(list).is<number[] | 1>();
  if (!c.areOneOfType(list, ['number'])) typeOf(list).is<number[] | 1>();
  if (!c.areEqual(list, a<number>())) typeOf(list).is<number[] | 1>();
}
