// A program written against 0.1.0. It has to compile for good, so lines are added and never changed.
import * as n from 'narrowly';
import { arrayOf, isEmail, isInteger, isNumber, isString, objectOf, optional } from 'narrowly';
import type { Guard, Infer, Refined } from 'narrowly';
import * as c from 'narrowly/convert';

declare const input: unknown;
declare function take<T>(value: T): void;

// A guard of one's own keeps its else branch, alone and inside a composer.
type Even = Refined<number, 'even'>;
const isEven = n.createTypeGuard<Even>((value) => isInteger(value) && value % 2 === 0);
export function ownMarks(x: number | string, y: { a: number } | string, z: Even | string) {
  if (!isEven(x) && typeof x === 'number') x.toFixed();
  if (!objectOf({ a: isEven })(y) && typeof y === 'object') y.a.toFixed();
  if (n.not(isEven)(x) && typeof x === 'number') x.toFixed();
  // @ts-expect-error odd numbers are left
  n.match(x).when(isEven, String).when(isString, String).exhaustive();
  return n.match(z).when(isEven, String).when(isString, String).exhaustive();
}

// Annotations with the released types.
export const annotated = [
  isInteger satisfies Guard<Refined<number, 'integer'>>,
  n.assertIsEmail satisfies n.Assertion<Refined<string, 'email'>>,
  n.areIntegers satisfies n.ArrayGuard<Refined<number, 'integer'>>,
  n.areIntegers satisfies n.ArrayGuard<number>,
  n.isPlainObject satisfies Guard<Refined<object & Record<string, unknown>, 'plain'>>,
  n.assertIsRecord satisfies n.Assertion<Record<string, unknown>>,
  n.isJsonValue satisfies Guard<n.RefinedMembers<n.JsonValue, 'json'>>,
  n.isNonEmptyArray satisfies Guard<n.NonEmpty<unknown[]>>,
  optional(isEmail) satisfies n.OptionalGuard<string | undefined>,
  n.nullable(optional(isEmail)) satisfies n.OptionalGuard<string | null | undefined>,
  n.refine(isString, n.minLength(1)) satisfies n.RefinedGuard<Refined<string, 'minLength 1'>>,
  n.refine(isString, n.minLength(1)) satisfies n.RefinedGuard<string>,
  n.strictObjectOf({ a: isString }) satisfies Guard<Refined<{ a: string }, 'strict'>>,
  n.recordOf(n.isUuid, isNumber) satisfies Guard<n.RecordOf<Refined<string, 'uuid'>, number>>,
  n.tupleOf([isInteger, isString]) satisfies n.TupleGuard<[number, string]>,
  n.setOf(isEmail) satisfies n.FamilyGuard<Set<string>, ReadonlySet<string>>,
  n.minLength(2) satisfies n.Rule<string, 'minLength 2'>,
  { id: isInteger } satisfies n.ShapeOf<{ id: number }>,
  { id: isInteger } satisfies n.Shape,
];
export const kept: n.RefinedGuard<string> = n.refine(isString, () => true);
const isWhole: Guard<Refined<number, 'integer'>> = isInteger;
export const mine = (value: unknown): value is n.TypeNamed<'integer'> => isWhole(value);
export function annotatedBranches(x: number | string) {
  if (!isWhole(x) && typeof x === 'number') x.toFixed();
  if (!mine(x) && typeof x === 'number') x.toFixed();
  if (isInteger(x)) take<Refined<number, 'integer'>>(x);
}
take<n.HasMark<{ a: Even[] }>>(true);
take<n.HasMark<{ a: number[] }>>(false);
take<n.MarkNames<Even>>('even');
take<n.RuleNames<ReturnType<typeof n.matches>>>('matches');
take<n.Without<string | number, string>>(1);
take<n.Exactly<'a'>>('a');
take<n.WithRest<{ a: 1 }, string>>({ a: 1, b: 'b' });
take<n.Derived<{ a: 1; b: 2 }, { a: 1 }>>({ a: 1 });
take<n.Extended<{ a: 1 }, { b: 2 }>>({ a: 1, b: 2 });
take<n.ObjectOf<{ a: Guard<1>; b: n.OptionalGuard<2> }>>({ a: 1 });
take<n.Like<Guard<1>, string>>(isString);
take<n.Marks<n.Brand<string, 'Id'>>>({ '~brand': { Id: true } });

// Explicit type arguments.
interface User {
  id: number;
  name: string;
  nick?: string | undefined;
}
const shape = { id: isNumber, name: isString, nick: optional(isString) };
const isUser = objectOf<User>(shape);
export const explicit = [
  arrayOf<string>(isString),
  arrayOf<string>(isEmail),
  optional<string>(isEmail),
  n.exactOptional<string>(isString),
  n.nullish<number>(isInteger),
  n.nullable<Guard<string>>(isString),
  n.nonNullable<string | null>(n.nullable(isString)),
  n.setOf<string>(isString),
  n.mapOf<string, number>(isString, isInteger),
  n.recordOf<string, number>(isEmail, isInteger),
  n.tupleOf<[Guard<string>]>([isString]),
  n.tupleOf<[Guard<string>], number>([isString], isInteger),
  n.isUnion<[Guard<string>, Guard<number>]>(isString, isInteger),
  n.isIntersection<[Guard<string>]>(isString),
  n.lazy<User>(() => isUser),
  n.literal<['a', 'b']>('a', 'b'),
  n.enumOf<{ A: 'a' }>({ A: 'a' }),
  n.instanceOf<Date>(Date),
  n.hasKey<'a'>('a'),
  n.hasKey<'a', string>('a', isEmail),
  n.brand<Guard<string>, 'Id'>(isString, 'Id'),
  n.named<Guard<string>>(isString, 'Text'),
  n.withMessage<Guard<string>>(isString, 'Text, please'),
  n.readonly<Guard<string[]>>(n.areStrings),
  n.not<string>(isString),
  n.refine<string>(isString, (text) => text !== ''),
  n.refine<string, [(text: string) => boolean]>(isEmail, (text) => text !== ''),
  objectOf<typeof shape>(shape),
  objectOf<typeof shape, string>(shape, isString),
  objectOf<User>({ ...shape, id: isInteger }, isString),
  n.strictObjectOf<typeof shape>(shape),
  n.strictObjectOf<User>(shape),
  n.pick<User, 'id'>(isUser, ['id']),
  n.omit<User, 'id'>(isUser, ['id']),
  n.partial<User>(isUser),
  n.required<User>(isUser),
  n.keyOf<User>(isUser),
  n.shapeOf<User>(isUser).id,
  n.extend<User, { at: Date }>(isUser, objectOf({ at: n.isDate })),
  n.extend<User, { at: Guard<Date> }>(isUser, { at: n.isDate }),
] satisfies Guard<unknown>[];
export function explicitCalls(x: string[] | null, text: string | number) {
  if (!n.isEmptyArray<string[] | null>(x) && x) x.join();
  if (n.isNonEmptyArray<string[] | null>(x)) x[0].trim();
  if (!n.isEqual<string>(text, 'a') && typeof text === 'string') text.trim();
  if (!n.isOfType<'integer'>(text, 'integer') && typeof text === 'number') text.toFixed();
  if (n.isOneOfType<['string']>(text, ['string'])) text.trim();
  n.match(text)
    .when<string, number>(isString, (found) => found.length)
    .otherwise<number>((rest) => rest);
  return n.parse<User>(input, isUser);
}

// Generic helpers.
const pageOf = <T>(g: Guard<T>) => objectOf({ items: arrayOf(g) });
const maybe = <T>(g: Guard<T>): Guard<{ item?: T | undefined }> => objectOf({ item: optional(g) });
const listOf = <T>(g: Guard<T>): Guard<T[]> => arrayOf(g);
const orNull = <T>(g: Guard<T>): Guard<T | null> => n.isUnion(g, n.isNull);
const pairOf = <T>(g: Guard<T>): Guard<[T, T]> => n.tupleOf([g, g]);
const tableOf = <T>(g: Guard<T>): Guard<Record<string, T>> => n.recordOf(isString, g);
const mapped = <T>(g: Guard<T>): Guard<Map<string, T>> => n.mapOf(isString, g);
const wrapped = <G extends Guard<unknown>>(g: G) => objectOf({ data: g });
const fromShape = <S extends n.Shape>(s: S): Guard<n.ObjectOf<S>> => objectOf(s);
const fromType = <T extends object>(s: n.ShapeOf<T>): Guard<T> => objectOf<T>(s);
const loose = <T extends object>(g: Guard<T>) => n.partial(g);
const stamped = <T extends object>(g: Guard<T>) => n.extend(g, { at: n.isDate });
export const firstOf = <T>(g: Guard<T>): T | undefined => n.parse(input, pageOf(g)).items[0];
export const helpers = [maybe, listOf, orNull, pairOf, tableOf, mapped, fromShape, fromType];
take<Infer<ReturnType<typeof wrapped<n.OptionalGuard<1>>>>>({});
take<number | undefined>(n.parse(input, loose(isUser)).id);
take<Date>(n.parse(input, stamped(isUser)).at);
take<Guard<string[]>[]>([isString, isEmail].map(arrayOf));
export function generic<V extends string | number, W>(value: V, other: W) {
  if (isEmail(other)) other.trim();
  if (arrayOf(isInteger)(other)) other.push(1);
  if (isInteger(value)) value.toFixed();
  return isString(value) ? value.trim() : value.toFixed();
}

// Exact guards, and the exact members of mixed ones, narrow their else branch.
const isAccount = objectOf({ id: isInteger, name: isString });
export function exactBranches(
  user: User | null,
  page: { items: string[] } | number,
  named: { name: string } | number,
  text: string | number,
  mixed: string | number | null,
  time: Date | RegExp,
) {
  if (!isUser(user)) take<null>(user);
  if (!pageOf(isString)(page)) take<number>(page);
  if (!n.pick(isAccount, ['name'])(named)) take<number>(named);
  if (!n.omit(isAccount, ['id'])(named)) take<number>(named);
  if (!n.shapeOf(isAccount).name(text)) take<number>(text);
  if (!n.isUnion(isEmail, isNumber)(mixed)) take<string | null>(mixed);
  if (!n.nullable(isEmail)(mixed)) take<string | number>(mixed);
  else take<string | null>(mixed);
  if (!n.not(n.isDate)(time)) take<Date>(time);
  if (n.not(n.isUnion(isEmail, isNumber))(mixed)) take<string | null>(mixed);
  n.match(mixed)
    .when(n.nullable(isInteger), String)
    .when(isString, String)
    .when(isNumber, String)
    .exhaustive();
}

// What a true branch gives can be replaced by a plain value.
export function reassigned(x: { id: number; name: string } | null, list: readonly number[] | 1) {
  if (isAccount(x)) [x].push({ id: 1, name: 'a' });
  if (n.areIntegers(list)) [list].push([1]);
}
export function records(x: User | string) {
  n.assertIsPlainObject(x);
  return [x.id, x['other']];
}
take<string[]>(['a', null].filter(n.not(n.isNull)));
take<number[]>(['a', 1].filter(isInteger));
take<Date[][]>(([] as (Date[] | undefined)[]).filter(n.isEmptyArray));
take<Date[][]>(([] as (Date[] | undefined)[]).filter(n.isNonEmptyArray));

// Converters.
const toQuery = c.toObjectOf({ page: c.pipe(c.toInteger, n.atLeast(1)), mail: isEmail });
take<{ page: number; mail: string }>(c.convert(input, toQuery));
take<c.Converter<{ page: number; mail: string }>>(toQuery);
