import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { convert, pipe, toArrayOf, toInteger, toObjectOf, toText } from 'narrowly/convert';
import { checkType, guardFrom } from 'narrowly/type-text';
import { a, proved, typeOf } from './exact.js';

const toQuery = toObjectOf({
  page: c.withDefault(toInteger, 1),
  tags: c.withDefault(toArrayOf(c.trimmed), () => []),
  sort: c.withDefault(n.literal('up', 'down'), 'up'),
  from: c.toOptional(c.toDate),
  note: n.exactOptional(n.isString),
  size: c.withFallback(c.toNumber, null),
  name: c.toNullable(c.lowerCased),
  even: c.transform(toArrayOf(toInteger), (list, refuse) =>
    list.length ? list[0]! % 2 === 0 : refuse('Empty'),
  ),
});
typeOf(a<c.Converted<typeof toQuery>>()).is<{
  page: number;
  tags: string[];
  sort: 'up' | 'down';
  from?: Date | undefined;
  note?: string;
  size: number | null;
  name: string | null;
  even: boolean;
}>();
const toSmall = toObjectOf({ a: c.trimmed, b: c.withDefault(c.trimmed, '') });
typeOf(a<c.ConverterInput<typeof toSmall>>()).is<{ a: string; b?: string | undefined }>();

typeOf(convert(1, n.isString)).is<string>();
typeOf(c.tryConvert(1, c.toUnion(c.toBoolean, n.isNull))).is<n.Result<boolean | null>>();
typeOf(convert(1, c.toTupleOf([toText, c.toOptional(c.toBigInt)]))).is<
  [string, (bigint | undefined)?]
>();
typeOf(convert(1, c.toTupleOf([toText], toInteger))).is<[string, ...number[]]>();
typeOf(convert(1, c.toRecordOf(toText, c.toDate))).is<Record<string, Date>>();
typeOf(convert(1, c.toRecordOf(n.literal('a', 'b'), toText))).is<
  Partial<Record<'a' | 'b', string>>
>();
typeOf(convert(1, c.fromJson(c.splitBy(',', toInteger)))).is<number[]>();
typeOf(convert(1, toObjectOf({}, { unknownKeys: 'keep' }))['any']).is<unknown>();

typeOf(
  convert(
    1,
    pipe(c.trimmed, toInteger, n.atLeast(1), (value) => value % 2 === 0),
  ),
).is<number>();
typeOf(convert(1, pipe(toText, n.literal('a', 'b')))).is<'a' | 'b'>();
const piped = toObjectOf({
  list: c.toOptional(pipe(toArrayOf(toText), n.uniqueItems, n.maxLength(2))),
});
typeOf(convert(1, piped).list).is<string[] | undefined>();
// @ts-expect-error a number has no length
pipe(toInteger, n.minLength(1));
// @ts-expect-error a number cannot be trimmed
pipe(toInteger, c.trimmed);
// @ts-expect-error a step that maps needs transform
pipe(toInteger, (value) => value * 2);

class Point {
  x = 0;
  label?: string;
}
typeOf(convert(1, c.toInstanceOf(Point, { x: c.toNumber }))).is<Point>();
// @ts-expect-error x is a number
c.toInstanceOf(Point, { x: toText });
// @ts-expect-error there is no y
c.toInstanceOf(Point, { x: c.toNumber, y: c.toNumber });

type Tree = { next?: Tree | undefined };
const toTree: c.Converter<Tree> = toObjectOf({ next: c.toOptional(c.toLazy(() => toTree)) });

typeOf(proved(guardFrom<Tree>('{}'))).is<Tree>();
typeOf(checkType(1, 'number')).is<unknown>();
