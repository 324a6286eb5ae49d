// The one description of an order, which the server and the client share.
import { atLeast, isEmail, isString, literal, minLength, omit } from 'narrowly';
import {
  lowerCased,
  pipe,
  toArrayOf,
  toBigInt,
  toDate,
  toInteger,
  toNullable,
  toObjectOf,
  trimmed,
  withDefault,
  type Converted,
} from 'narrowly/convert';

/** An amount is a bigint of cents, which travels as decimal text and so loses no digit. */
const toMoney = toObjectOf({ cents: pipe(toBigInt, atLeast(0n)), currency: literal('EUR') });

const toLine = toObjectOf({
  sku: isString,
  quantity: withDefault(pipe(toInteger, atLeast(1)), 1),
  price: toMoney,
});

export const toOrder = toObjectOf({
  id: toInteger,
  customer: pipe(trimmed, lowerCased, isEmail),
  lines: pipe(toArrayOf(toLine), minLength(1)),
  total: toMoney,
  placedAt: toDate,
  deliverBy: toNullable(toDate),
});

/** An order before the server has filled in the rest. */
export const toDraft = omit(toOrder, ['id', 'total', 'placedAt']);

export type Order = Converted<typeof toOrder>;
export type Draft = Converted<typeof toDraft>;
