import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { a, typeOf } from './exact.js';
import * as helpers from './generic-converters.js';

const toUser = c.toObjectOf({ name: c.trimmed, born: c.toDate });
type User = { name: string; born: Date };

const toPage = helpers.pageOf(toUser);
typeOf(c.convert(0, toPage)).is<{
  items: User[];
  total: number;
  next?: string | null | undefined;
}>();
typeOf(a<c.Encoded<typeof toPage>>().items).is<{ name: string; born: string }[]>();
typeOf(helpers.itemsIn(0, n.isString)).is<string[]>();
typeOf(c.convert(0, helpers.blankAsMissing(c.toOptional(c.toDate)))).is<Date | undefined>();
typeOf(c.convert(0, helpers.patchOf(toUser))).is<{
  name?: string | undefined;
  born?: Date | undefined;
  id: number;
}>();
typeOf(c.convert(0, helpers.envelopeOf(c.toOptional(toUser)))).is<{
  data?: User | undefined;
  sent: Date;
}>();
typeOf(c.convert(0, helpers.unwrapped(toUser))).is<User>();
typeOf(helpers.dataIn(0, toUser)).is<User>();
typeOf(c.convert(0, helpers.filled(toUser))).is<User>();
typeOf(c.convert(0, helpers.listOf(c.toInteger))).is<[number, ...number[]]>();
typeOf(c.convert(0, helpers.withTimestamps({ id: c.toBigInt }))).is<{
  id: bigint;
  createdAt: Date;
}>();
typeOf(c.convert(0, helpers.rangeOf(c.toDate))).is<{ from: Date; to: Date }>();
typeOf(new helpers.Setting(c.toDate, new Date()).get()).is<Date>();
typeOf(c.convert(0, helpers.treeOf(toUser))).is<helpers.Tree<User>>();
typeOf(helpers.encodeAll([1n], c.toBigInt)).is<string[]>();

// A type parameter lets a converter or a guard through, but no rule that might not fit.
export const afterText = <T, Input>(step: c.Converter<T, Input>): c.Converter<T> =>
  c.pipe(c.trimmed, step);
export const inJson = <T>(guard: n.Guard<T>): c.Converter<T> =>
  c.pipe(c.fromJson(n.isUnknown), guard);
export const free = <T>(
  first: c.Converter<T>,
  isFree: (value: T) => Promise<boolean>,
): c.Converter<T> => c.pipe(first, c.checkAsync(isFree));
// @ts-expect-error a `T` may have no length
export const long = <T>(first: c.Converter<T>) => c.pipe(first, n.minLength(1));
// @ts-expect-error an `S` may be no step
export const anything = <S>(step: S) => c.pipe(c.toText, step);
// @ts-expect-error `undefined` is no step
c.pipe(c.toText, a<boolean>() ? c.trimmed : undefined);
// @ts-expect-error text is no multiple
c.pipe(c.toText, a<boolean>() ? c.trimmed : n.multipleOf(2));

// `toObjectOf` under `ReturnType` and `Parameters`.
type Shape = { page: typeof c.toInteger };
typeOf(c.convert(0, a<ReturnType<typeof c.toObjectOf<Shape>>>())).is<{ page: number }>();
typeOf(a<Parameters<typeof c.toObjectOf<Shape>>[0]>()).is<Shape>();
typeOf(Promise.resolve(a<Shape>()).then((shape) => c.convert(0, c.toObjectOf(shape)))).is<
  Promise<{ page: number }>
>();

// `Infer` names what a generic converter gives, as `Converted` does.
export const inferred = <C extends c.Convertible>(converter: C): n.Infer<C> =>
  c.convert(0, converter);
export const written = <C extends c.Convertible>(value: n.Infer<C>, converter: C) =>
  c.encode(value, converter);
