import * as n from 'narrowly';
import { isInteger, isNumber, isString, match, matcher, objectOf } from 'narrowly';
import type { Guard, Infer, Refined } from 'narrowly';
import { a, typeOf } from './exact.js';

const same = <T>(value: T) => value;
/** What a guard's handler gets from a `T`, and what is left. */
declare function split<T, G extends Guard<unknown>>(
  value: T,
  guard: G,
): [n.Taken<T, Infer<G>, G>, n.NotTaken<T, Infer<G>, G>];

typeOf(
  match(a<string | number>())
    .when(isString, (text) => [text])
    .when(isNumber, same)
    .exhaustive(),
).is<string[] | number>();
typeOf(
  match(a<unknown>())
    .when(isString, same)
    .otherwise(() => null),
).is<string | null>();
typeOf(
  matcher<boolean | null>()
    .when(n.isTrue, () => 1)
    .when(n.isFalse, () => 0)
    .when(n.isNull, same)
    .exhaustive(),
).is<(value: boolean | null) => number | null>();
// @ts-expect-error a string is left
match(a<string | number>()).when(isNumber, same).exhaustive();
// @ts-expect-error fractions are left
match(a<number>()).when(isInteger, same).exhaustive();
// @ts-expect-error null is left
matcher<string | null>().when(isString, same).exhaustive();

type Even = Refined<number, 'even'>;
typeOf(split(a<number | string>(), isInteger)).is<[number, number | string]>();
typeOf(split(a<number | string>(), a<Guard<Even>>())[1]).is<number | string>();
typeOf(split(a<Even | string>(), a<Guard<Even>>())).is<[Even, string]>();
typeOf(split(a<Even | string>(), isNumber)).is<[Even, string]>();
typeOf(split(a<'a' | 'b'>(), n.literal('a'))).is<['a', 'b']>();
typeOf(split(a<string | 1>(), n.literal('a'))).is<['a', string | 1]>();
typeOf(split(a<string | 1>(), n.isUnknown)).is<[string | 1, never]>();
typeOf(split(a<readonly string[] | null>(), n.areStrings)).is<[readonly string[], null]>();
typeOf(split(a<Date[] | [1] | null>(), n.isArray)).is<[Date[] | [1], null]>();
typeOf(split(a<Map<string, 1> | Set<1>>(), n.isMap)).is<[Map<string, 1>, Set<1>]>();
typeOf(split(a<Date | RegExp>(), n.isDate)).is<[Date, RegExp]>();
typeOf(split(a<Date[] | Date | (() => 1) | 1>(), n.isFunction)).is<[() => 1, Date[] | Date | 1]>();
typeOf(split(a<Date>(), n.isValidDate)[1]).is<Date>();
typeOf(split(a<number[]>(), n.arrayOf(isInteger))[1]).is<number[]>();
typeOf(split(a<{ a: 1 }>(), n.strictObjectOf({ a: n.literal(1) }))[1]).is<{ a: 1 }>();
typeOf(split(a<n.JsonValue>(), n.isArray)[0]).is<n.JsonValue[]>();

type Dot = { kind: 'dot' };
type Line = { kind: 'line'; size: { length: number } };
typeOf(split(a<Dot | Line>(), objectOf({ kind: n.literal('line') }))).is<[Line, Dot]>();
typeOf(split(a<Dot | Line>(), objectOf({ size: objectOf({ length: isInteger }) }))[1]).is<
  Dot | Line
>();
typeOf(
  match(a<Dot | Line | null>())
    .when(objectOf({ kind: n.literal('line') }), ({ size }) => size.length)
    .when(n.isNotNullish, ({ kind }) => kind)
    .otherwise(same),
).is<number | 'dot' | null>();
const isUser = objectOf({ id: isInteger, tags: n.arrayOf(n.isUuid) });
typeOf(split(a<Infer<typeof isUser> | null>(), isUser)[1]).is<Infer<typeof isUser> | null>();

// The members that a tag rules out are left as they are.
type Stamped = { at: Date };
type Change = (Stamped & { kind: 'add' }) | (Stamped & { kind: 'drop' }) | { kind: 'none' } | 1;
declare function isKind<K extends string>(kind: K): Guard<{ kind: K }>;
typeOf(split(a<Change>(), isKind('add'))).is<
  [Stamped & { kind: 'add' }, (Stamped & { kind: 'drop' }) | { kind: 'none' } | 1]
>();
typeOf(split(a<Change>(), isKind('none'))[0]).is<{ kind: 'none' }>();
typeOf(split(a<Change>(), a<Guard<Stamped>>())[1]).is<{ kind: 'none' } | 1>();
typeOf(split(a<Change>(), n.isUnion(isKind('add'), isKind('drop')))[1]).is<{ kind: 'none' } | 1>();
typeOf(split(a<Change>(), isKind('other'))[1]).is<Change>();
typeOf(split(a<object | null>(), isKind('add'))).is<[{ kind: 'add' }, object | null]>();
typeOf(split(a<{ kind: 'add' | 'drop' } | Dot>(), isKind('add'))[1]).is<
  { kind: 'add' | 'drop' } | Dot
>();
export const open = <T>(value: T | Line) =>
  match(value)
    .when(isString, (text) => text.trim())
    .when(objectOf({ size: objectOf({ length: isNumber }) }), (line) => line)
    .otherwise((rest) => rest satisfies T | Line);
