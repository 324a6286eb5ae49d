import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { a, typeOf } from './exact.js';

const encoded = <C extends c.Convertible>(_: C) => a<c.Encoded<C>>();

typeOf(c.encode(new Date(), c.toDate)).is<string>();
typeOf(c.encode(1n, c.toBigInt)).is<string>();
typeOf(c.encode(1, c.toInteger)).is<number>();
typeOf(c.encode(true, c.toBoolean)).is<boolean>();
typeOf(c.encode(new Date(), n.isDate)).is<Date>();
// @ts-expect-error the value is what the converter gives, not what it reads
c.encode('2024-01-01', c.toDate);
// @ts-expect-error there is no such key
c.encode({ nmae: 'a' }, c.toObjectOf({ name: c.toOptional(c.toText) }));

class Point {
  x = 0;
  seen?: Date;
}

const toAll = c.toObjectOf({
  kind: n.literal('a', 'b'),
  name: c.pipe(c.trimmed, n.minLength(1)),
  text: c.toText,
  size: c.toNumberIn({ decimal: ',' }),
  local: c.toDateIn({ timeZone: 'UTC' }),
  from: c.toOptional(c.toDate),
  until: c.toNullable(c.toDate),
  maybe: c.toNullish(c.toBigInt),
  note: n.exactOptional(n.isString),
  page: c.withDefault(c.toInteger, 1),
  limit: c.withDefault(c.toInteger, null),
  start: c.withDefaultInput(c.toDate, 0),
  safe: c.withFallback(c.toDate, new Date(0)),
  other: c.withFallback(c.toDate, null),
  days: c.toArrayOf(c.toDate, { single: true }),
  pair: c.toTupleOf([c.toBigInt, c.toOptional(c.toInteger)]),
  row: c.toTupleOf([c.toBoolean], c.toDate),
  totals: c.toRecordOf(c.toInteger, c.toBigInt),
  either: c.toUnion(c.toBoolean, c.toDate, n.isNull),
  tags: c.splitBy(',', c.toInteger),
  json: c.fromJson(c.toDate),
  epoch: c.pipe(c.toInteger, c.toDate),
  url: n.withMessage(c.transform(c.toBigInt, Number, BigInt), 'No'),
  lazy: c.toLazy(() => c.toDate),
  user: c.stripped(n.objectOf({ id: n.isNumber })),
  point: c.toInstanceOf(Point, { x: c.toNumber, seen: c.toOptional(c.toDate) }),
});
type All = {
  kind: 'a' | 'b';
  name: string;
  text: string;
  size: number;
  local: string;
  from?: string | undefined;
  until: string | null;
  maybe?: string | null | undefined;
  note?: string;
  page: number;
  limit: number | undefined;
  start: string;
  safe: string;
  other: string | undefined;
  days: string[];
  pair: [string, (number | undefined)?];
  row: [boolean, ...string[]];
  totals: Record<string, string>;
  either: boolean | string | null;
  tags: string;
  json: string;
  epoch: number;
  url: string;
  lazy: string;
  user: { id: number };
  point: { x: number; seen?: string | undefined };
};
typeOf(encoded(toAll)).is<All>();
typeOf(encoded(compileConverter(toAll))).is<All>();
typeOf(encoded(c.fromForm(toAll))).is<All>();
typeOf(encoded(c.fromEnv(toAll))).is<All>();
typeOf(encoded(c.pipe(toAll, ({ page }) => page > 0))).is<All>();
encoded(toAll) satisfies c.ConverterInput<typeof toAll>;
typeOf(encoded(c.toObjectOf({}, { unknownKeys: 'keep' }))['any']).is<unknown>();

// `back` takes what `change` gives, and gives what the inner converter does.
c.transform(
  c.toInteger,
  (cents) => ({ cents }),
  (money, refuse) => (typeOf(money).is<{ cents: number }>(), money.cents || refuse('Nothing')),
);
// @ts-expect-error the inner converter gives a number
c.transform(c.toInteger, (cents) => ({ cents }), String);

// An annotation may say what is encoded. Without that, it is the input.
type Tree<At> = { at: At; children: Tree<At>[] };
const toTree: c.Converter<Tree<Date>, unknown, Tree<string>> = c.toObjectOf({
  at: c.toDate,
  children: c.toArrayOf(c.toLazy(() => toTree)),
});
typeOf(encoded(toTree)).is<Tree<string>>();
typeOf(encoded(a<c.Converter<Date, string | Date>>())).is<string | Date>();
typeOf(encoded(a<c.Converter<Date>>())).is<unknown>();
