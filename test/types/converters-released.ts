// Programs that compiled before `Converter` had its third type parameter.
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { a, typeOf } from './exact.js';

type Digits = string | number | bigint;
type Moment = string | number | Date;

// Annotations, in both directions.
export const annotated: c.Converter<Date, Moment> = c.toDate;
export const likeToDate: typeof c.toDate = annotated;
export const checked: typeof c.toDate = c.pipe(n.isDate, n.atLeast(new Date(0)));
export const optional: c.OptionalConverter<Date | undefined> = c.toOptional(c.toDate);
typeOf(c.toDate).is<c.Converter<Date, Moment>>();
typeOf(c.toArrayOf(c.toInteger)).is<c.Converter<number[], Digits[]>>();
typeOf(c.toOptional(c.toBigInt)).is<c.OptionalConverter<bigint | undefined, Digits | undefined>>();

// A variable takes converters that are encoded differently.
export let toId = c.toBigInt;
toId = c.transform(c.toInteger, BigInt);
export let toEvent = c.toObjectOf({ at: c.toDate, id: c.toBigInt });
toEvent = c.toObjectOf({ at: n.isDate, id: n.isBigInt });
toEvent = c.toObjectOf({ at: annotated, id: toId });
export let toSize = c.withDefault(c.toNullable(c.toInteger), 1);
toSize = c.withDefault(c.toInteger, null);
export const list = [c.toBigInt];
list.push(c.pipe(n.isNumber, c.toBigInt));
export const loaded: ReturnType<typeof c.toDateIn> = annotated;
export const either: c.Converter<number | null> | c.Converter<Date | null> = c.toNullable(
  a<boolean>() ? c.toInteger : c.toDate,
);

// A converter of one's own, or from the types of another copy of the package.
interface Older<Output, Input> {
  readonly '~convert': unknown;
  readonly '~types': { readonly output: Output; readonly input: Input };
}
export const fromOlder: typeof c.toDate = a<Older<Date, Moment>>();
export const toOlder: Older<Date, Moment> = c.toDate;
export interface Labelled<T> extends c.Converter<T, string> {
  label: string;
}
export const labelled: Labelled<number[]> = { ...c.splitBy(',', c.toInteger), label: 'Sizes' };
export const sides = <Output, Input>(_: c.Converter<Output, Input>) => a<[Output, Input]>();
typeOf(sides(c.toDate)).is<[Date, Moment]>();

// Explicit type arguments, and the functions as values.
c.transform<typeof c.toText, number>(c.toText, (text) => text.length) satisfies c.Converter<number>;
c.toArrayOf<typeof c.toDate, true>(c.toDate, { single: true }) satisfies c.Converter<Date[]>;
n.extend<{ at: Date }, { at: Moment }, { id: typeof c.toInteger }>(c.toObjectOf({ at: c.toDate }), {
  id: c.toInteger,
});
export const ownTransform: typeof c.transform = (converter, change) =>
  c.transform(converter, change);
export const ownOptional: typeof c.toOptional = (converter) => c.toOptional(converter);
export const arguments_: Parameters<typeof c.transform> = [c.toText, (value) => value];
export const reduced = a<((value: unknown) => unknown)[]>().reduce<c.Convertible>(
  c.transform,
  c.toText,
);
export const mapped = [c.toDate].map(c.toOptional);
export const anyObject: ReturnType<typeof c.toObjectOf> = c.toObjectOf<Date>(a<never>());
export const anyShape: Parameters<typeof c.toObjectOf>[0] = { page: c.toInteger };
export const later: Promise<c.Converter<object>> = Promise.resolve({ page: c.toInteger }).then(
  c.toObjectOf,
);
export const makers = [{ page: c.toInteger }].map((shape) => c.toObjectOf(shape));

// Generic programs.
export const typed = <T extends object>(shape: never): c.Converter<T> => c.toObjectOf<T>(shape);
export const shaped = <S extends c.ConverterShape>(
  shape: S,
): c.Converter<c.ConvertedObject<S>, c.ObjectInput<S>> => c.toObjectOf<S>(shape);
export const keysIn = <S extends c.ConverterShape>(shape: S, value: unknown): string[] =>
  Object.keys(c.convert(value, c.toObjectOf(shape)));
export const spread = <S extends c.ConverterShape>(shape: S, value: unknown) => ({
  ...c.convert(value, c.toObjectOf(shape)),
  id: 1,
});
export const fieldIn = <S extends c.ConverterShape, K extends keyof c.ConvertedObject<S>>(
  shape: S,
  key: K,
): c.ConvertedObject<S>[K] => c.convert(0, c.toObjectOf(shape))[key];
export const asObject = <S extends c.ConverterShape>(shape: S): c.Converter<object> =>
  c.toObjectOf(shape);
export const asRecord = <S extends c.ConverterShape>(shape: S): Record<string, unknown> =>
  c.convert(0, c.toObjectOf(shape));
export const doubled = <C extends c.Convertible<number>>(converter: C): number =>
  c.convert(0, converter) * 2;
export const outputOf = <C extends c.Converter<string>>(converter: C): string =>
  c.convert(0, converter);
export const boxed = <T>(data: c.Converter<T>): c.Converter<{ data: T }> => c.toObjectOf({ data });
export const inOrder = <T>(item: c.Converter<T>, rule: (list: T[]) => boolean): c.Converter<T[]> =>
  c.pipe(c.toArrayOf(item), rule, n.minLength(1));
export const anyFields: c.ConvertedObject<c.ConverterShape> = { page: 1 };
typeOf(c.convert(0, c.toObjectOf(a<Record<string, typeof c.toDate>>()))['any']).is<
  Date | undefined
>();
