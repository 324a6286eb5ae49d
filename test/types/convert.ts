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
// @ts-expect-error a number is no string
pipe(toInteger, n.isString);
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

// No mark of a refinement reaches the data.
const toUser = toObjectOf({
  id: pipe(toInteger, n.isPositiveNumber, n.atMost(9)),
  email: pipe(c.trimmed, n.isEmail),
  name: n.isNonEmptyString,
  nick: n.refine(n.optional(n.isString), (nick) => nick !== ''),
  site: c.withDefault(n.nullable(n.isUrl), null),
  pair: c.toTupleOf([n.isUuid, n.optional(n.isInteger)]),
  home: c.stripped(n.optional(n.objectOf({ zip: n.refine(n.isString, n.minLength(4)) }))),
});
type User = {
  id: number;
  email: string;
  name: string;
  nick?: string | undefined;
  site: string | null;
  pair: [string, (number | undefined)?];
  home?: { zip: string } | undefined;
};
typeOf(convert(1, toUser)).is<User>();
typeOf(c.toStandardConverter(toUser)['~standard'].types!.output).is<User>();
typeOf(a<c.ConverterInput<typeof toUser>['name']>()).is<string>();
typeOf(pipe(c.trimmed, n.isEmail)).is<c.Converter<string, string>>();
typeOf(convert(1, c.toRecordOf(n.isUuid, n.isInteger))).is<Record<string, number>>();
typeOf(convert(1, c.toRecordOf(n.isInteger, toText))).is<Record<number, string>>();
typeOf(convert(1, c.toRecordOf(n.brand(n.isUuid, 'Id'), toText))).is<
  Record<n.Brand<string, 'Id'>, string>
>();

// A step narrows as a rule of `refine` does, and an inline rule knows its value under any note.
typeOf(convert(1, pipe(c.toNullable(toText), n.isNotNull))).is<string>();
typeOf(
  convert(
    1,
    pipe(toText, (text): text is `#${string}` => text[0] === '#'),
  ),
).is<`#${string}`>();
const toRange = toObjectOf({ from: toInteger, to: toInteger, step: c.withDefault(toInteger, 1) });
type Range = { from: number; to: number; step: number };
const toOrdered = pipe(
  toRange,
  n.withMessage(({ step }) => step > 0, 'No step'),
  n.withPath(({ from, to }) => from <= to, ['to']),
  n.withPath(
    n.withMessage((range) => range.step <= range.to, 'Too long'),
    ['step'],
  ),
  n.refine(
    n.objectOf({ from: n.isNumber }),
    n.withPath(({ from }) => from >= 0, ['from']),
  ),
);
typeOf(convert(1, toOrdered)).is<Range>();
typeOf(convert(1, pipe(toInteger, n.withMessage(n.atLeast(18), 'Too young')))).is<number>();
// @ts-expect-error a number has no length
pipe(toInteger, n.withMessage(n.minLength(1), 'Too short'));
typeOf(n.described(n.named(n.withMessage(toInteger, 'No'), 'Age'), 'In years')).is<
  typeof toInteger
>();

// Deriving.
type Digits = string | number | bigint;
const toPicked = n.pick(toRange, ['from', 'step']);
typeOf(convert(1, toPicked)).is<{ from: number; step: number }>();
typeOf(a<c.ConverterInput<typeof toPicked>>()).is<{ from: Digits; step?: Digits | undefined }>();
typeOf(convert(1, n.omit(toRange, ['step']))).is<{ from: number; to: number }>();
typeOf(convert(1, n.partial(toPicked))).is<{
  from?: number | undefined;
  step?: number | undefined;
}>();
typeOf(convert(1, n.required(n.partial(toPicked)))).is<{ from: number; step: number }>();
typeOf(convert(1, n.extend(toPicked, { from: c.toDate, note: c.toOptional(toText) }))).is<{
  step: number;
  from: Date;
  note?: string | undefined;
}>();
typeOf(convert(1, n.extend(toOrdered, { id: n.isUuid })).id).is<string>();
// @ts-expect-error there is no such key
n.pick(toRange, ['size']);
// @ts-expect-error the rules may read any key
n.pick(toOrdered, ['from']);

// Explicit type arguments, and helpers that are generic.
pipe<typeof toText, typeof c.trimmed>(toText, c.trimmed) satisfies c.Converter<string>;
c.toRecordOf<typeof toText, typeof toInteger>(toText, toInteger);
c.toStandardConverter<typeof toInteger>(toInteger) satisfies n.StandardSchema<Digits, number>;
const pageOf = <T>(item: c.Converter<T>): c.Converter<{ items: T[] }> =>
  toObjectOf({ items: toArrayOf(item) });
typeOf(convert(1, pageOf(toOrdered)).items).is<Range[]>();
pipe(toText, a<c.PipeStep<string>>());
typeOf(convert(1, pipe(toText, a<boolean>() ? c.trimmed : n.minLength(1)))).is<string>();
const checked = <T>(item: c.Converter<T>, rule: (value: T) => boolean): c.Converter<T> =>
  pipe(item, rule);
toRange satisfies typeof toOrdered;

// A converter held to a type.
interface Settings {
  port: number;
  mode: 'on' | 'off';
  host?: string | undefined;
  retries?: number;
}
const settings = {
  port: c.toInteger,
  mode: n.literal('on', 'off'),
  host: c.toOptional(c.toText),
  retries: c.withDefault(c.toInteger, 3),
};
const toSettings = c.toObjectOf<Settings>(settings);
typeOf(c.convert(0, toSettings)).is<Settings>();
typeOf(c.convert(0, c.toObjectOf<Settings>(settings, { unknownKeys: 'refuse' }))).is<Settings>();
typeOf(c.convert(0, n.pick(toSettings, ['port']))).is<{ port: number }>();
type Paging = { page: number };
typeOf(c.convert(0, c.toObjectOf<Paging>({ page: c.toInteger }))).is<Paging>();
// @ts-expect-error a key is missing
c.toObjectOf<Settings>({ port: c.toInteger });
// @ts-expect-error not a number
c.toObjectOf<Settings>({ ...settings, port: c.toText });
// @ts-expect-error the key is required
c.toObjectOf<Settings>({ ...settings, port: c.toOptional(c.toInteger) });
// @ts-expect-error not a key of the type
c.toObjectOf<Paging>({ page: c.toInteger, size: c.toInteger });
