// A library that exports converters with inferred types. It is built with declarations, and
// imports only this entry, so those cannot name a type of the root.
import * as c from 'narrowly/convert';

export const { toDate, toObjectOf, toTupleOf, pipe, transform, toNullable } = c;
export const toOrder = c.toObjectOf({ id: c.toBigInt, paid: c.toOptional(c.toDate) });
export const spread = { ...c.toDate, label: 'Date' };

export const objectOf = <S extends c.ConverterShape>(shape: S) => c.toObjectOf(shape);
export const openOf = <S extends c.ConverterShape, U extends c.UnknownKeys>(
  shape: S,
  unknownKeys: U,
) => c.toObjectOf(shape, { unknownKeys });
export const rowOf = <S extends c.ConverterShape>(shape: S) => c.convert(0, c.toObjectOf(shape));
export const toPair = c.toTupleOf([c.toDate, c.toOptional(c.toBigInt)]);
export const maybe = <C extends c.Convertible>(item: C) => c.toNullable(item);
export const checked = <T>(item: c.Converter<T>, rule: (value: T) => boolean) => c.pipe(item, rule);
export const envelopeOf = <C extends c.Convertible>(data: C) => c.toObjectOf({ data });
export const sent = <C extends c.Convertible>(item: C, value: c.Converted<C>) =>
  c.encode(value, item);
