import * as n from 'narrowly';
import { arrayOf, isEmail, isInteger, isNumber, isString, objectOf } from 'narrowly';
import type { Guard, Infer, Refinement } from 'narrowly';
import { a, proved, typeOf } from './exact.js';

const isUser = objectOf({ id: isInteger, email: isEmail, name: n.isNonEmptyString });
type User = Infer<typeof isUser>;
type Plain = { id: number; email: string; name: string };
const same = <T>(value: T) => value;

export function inferredTypes(x: User | string, u: User, y: unknown, z: ReturnType<JSON['parse']>) {
  // @ts-expect-error an id of 1.5 ends up in the other branch
  void (isUser(x) ? x.id : x.trim());
  if (!isUser(u)) typeOf(u).is<Plain>();
  if (isUser(y)) typeOf(y).is<Plain>();
  if (isUser(z)) typeOf(z).is<Plain>();
  if (isUser(x)) typeOf(a<keyof typeof x>()).is<keyof Plain>();
  if (isUser(x)) typeOf({ ...x }).is<Plain>();
}

export function namedTypes(x: { id: number } | string) {
  if (!objectOf<{ id: number }>({ id: isInteger })(x)) typeOf(x).is<{ id: number } | string>();
  if (!objectOf<{ id: number }>({ id: isNumber })(x)) typeOf(x).is<string>();
  if (!objectOf<{ id: number }>({ id: isNumber }, isString)(x))
    typeOf(x).is<{ id: number } | string>();
}

export function twice(x: number | string | null, pair: [number, number] | number[] | 1) {
  if (isInteger(x) || isEmail(x)) {
    if (!n.isPositiveNumber(x)) 0 satisfies typeof x;
  }
  if (!n.areIntegers(pair)) typeOf(pair).is<[number, number] | number[] | 1>();
}

export function generic<V extends string | number>(value: V) {
  // @ts-expect-error a fraction ends up here
  if (!isInteger(value)) value.trim();
}

export function nullish(x: string | number | null) {
  const isShort = n.refine(n.nullable(isString), (text) => !!text && text.length < 3);
  if (!isShort(x)) typeOf(x).is<string | number | null>();
  if (!n.optional(isShort)(x)) typeOf(x).is<string | number | null>();
  if (!n.nullable(isShort)(x)) typeOf(x).is<string | number>();
  if (!n.not(isShort)(x)) typeOf(x).is<string | number | null>();
  if (!n.refine(n.isUnknown, Boolean)(x)) typeOf(x).is<string | number | null>();
  if (n.refine(n.isUnknown, Boolean)(x)) 'a' satisfies typeof x;
}

// `not`
typeOf(
  n
    .match(a<string | null>())
    .when(n.not(n.isNull), same)
    .when(n.isNull, () => 1)
    .exhaustive(),
).is<string | number>();
typeOf(
  n
    .match(a<string | number>())
    .when(n.not(isString), (x) => [x])
    .otherwise(same),
).is<number[] | string>();
typeOf(
  n
    .match(a<string | number>())
    .when(n.not(isEmail), (x) => [x])
    .otherwise(same),
).is<(string | number)[] | string>();
typeOf(proved(objectOf({ a: n.not(n.isNull) }))).is<{ a: NonNullable<unknown> | undefined }>();
typeOf(proved(objectOf({ a: n.not(isString) }))).is<{ a: unknown }>();
typeOf(n.parse(0, n.not(isString))).is<unknown>();
typeOf(a<(string | number)[]>().filter(n.not(isInteger))).is<(string | number)[]>();
export function negations(
  x: { a: string } | { a: null },
  s: Set<string> | 1,
  v: { v: unknown; w: 1 } | 1,
  u: unknown,
) {
  if (objectOf({ a: n.not(n.isNull) })(x)) typeOf(x).is<{ a: string }>();
  else typeOf(x).is<{ a: null }>();
  if (n.not(n.setOf(isEmail))(s)) a<Set<string>>() satisfies typeof s;
  else typeOf(s).is<Set<string>>();
  if (!n.not(objectOf({ v: isString }))(v)) typeOf(v).is<{ v: unknown; w: 1 }>();
  if (!n.not(isString)(u)) 'a' satisfies typeof u;
}

// Guards whose values the compiler cannot list.
const colours = { red: 'r', green: 'g' };
export function unlisted(x: string | 1, k: 'a' | 'b', o: { a: 1 } | { b: 2 } | { a: 1; b: 2 } | 1) {
  if (!n.enumOf(colours)(x)) typeOf(x).is<string | 1>();
  if (!n.enumOf({ red: 'r' })(x)) typeOf(x).is<string | 1>();
  if (n.literal(...a<('a' | 'b')[]>())(x)) typeOf({ a: 1, b: 2 }[x]).is<number>();
  if (n.hasKey(k)(o)) ({ b: 2 }) satisfies typeof o;
  else ({ b: 2 }) satisfies typeof o;
}
export const read = <K extends string>(value: unknown, key: K) =>
  n.hasKey(key, isString)(value) && value[key].trim();
typeOf({ a: 1, b: 2 }[n.parse(0, n.literal(...a<('a' | 'b')[]>()))]).is<number>();

// Rules
n.refine(
  objectOf({ a: isString }),
  n.withMessage((v) => typeOf(v).is<{ a: string }>() === undefined, 'x'),
);
n.refine(
  isUser,
  (v) => v.id > 0,
  n.withMessage((v) => v.name !== '', 'x'),
  n.withMessage(n.maxSize(3), 'y'),
);
n.refine(
  isString,
  n.withMessage(
    n.withMessage((v) => v.length > 0, 'x'),
    'y',
  ),
);
typeOf(n.withMessage(isEmail, 'x')).is<Refinement<string>>();
typeOf(proved(objectOf({ a: n.withMessage(isString, 'x') }))).is<{ a: string }>();
type Id = n.Brand<string, 'Id'>;
typeOf(proved(n.refine(isString, n.minLength(1), (v): v is Id => v !== ''))).is<Id>();
typeOf(proved(n.refine(isString, isEmail))).is<string>();
typeOf(
  proved(
    objectOf({
      a: n.refine(n.optional(isString), () => true),
      b: n.isUnion(n.optional(isNumber), n.literal('')),
    }),
  ),
).is<{ a?: string | undefined; b?: number | '' | undefined }>();

// Records and classes
enum Level {
  Low,
  High,
}
typeOf(proved(n.recordOf(n.brand(n.isUuid, 'Id'), isNumber))).is<Record<Id, number>>();
typeOf(proved(n.recordOf(isInteger, isString))).is<Record<number, string>>();
typeOf(proved(n.recordOf(n.enumOf(Level), isString))).is<Partial<Record<Level, string>>>();
typeOf(Object.values(n.parse(0, n.recordOf(n.isUuid, isNumber)))).is<number[]>();
class Money {
  private constructor(readonly cents: number) {}
}
typeOf(proved(n.instanceOf(Money))).is<Money>();
typeOf([TypeError, RangeError].map(n.instanceOf)[0]!).is<n.Guard<Error>>();
// @ts-expect-error not a class
n.instanceOf(() => 1);

// Generic guards
export const dataOf = <G extends Guard<unknown>>(g: G): Infer<G> =>
  n.parse(0, objectOf({ data: g })).data;
const wrap = <G extends Guard<unknown>>(g: G) => objectOf({ data: g });
export function wrapped(x: { data: number } | 1) {
  if (!wrap(isInteger)(x)) typeOf(x).is<{ data: number } | 1>();
  if (!wrap(isNumber)(x)) typeOf(x).is<1>();
}
export const own: Guard<Date[]> = arrayOf(
  n.createTypeGuard((value) => value instanceof Date && true),
);

// `match`
type Cat = { kind: 'cat'; lives: number };
type Pet = Cat | { kind: 'dog' };
n.match(a<{ a?: 'x'; b?: string }>()).when(
  objectOf({ a: n.literal('x') }),
  ({ a: x, b }) => x + b?.trim(),
);
typeOf(
  n
    .match(a<Pet>())
    .when(
      (pet: Pet): pet is Cat => pet.kind === 'cat',
      (cat) => cat.lives,
    )
    .otherwise((dog) => dog.kind),
).is<number | 'dog'>();
// @ts-expect-error the predicate does not take `null`
n.match(a<Pet | null>()).when((pet: Pet): pet is Cat => pet.kind === 'cat', same);
// @ts-expect-error a user with an id of 1.5 is left
n.match(a<User>()).when(isUser, same).exhaustive();

// `filter` narrows to a guard's own type, where the list's type holds that.
typeOf(a<(number[] | string)[]>().filter(arrayOf(isNumber))).is<number[][]>();
typeOf(a<(number | string)[]>().filter(isInteger)).is<number[]>();
typeOf(a<(Date[] | null)[]>().filter(n.isEmptyArray)).is<Date[][]>();

// A generic guard stays a refinement inside any composer.
export function nested(x: (string | number)[] | 1, y: string | number | null) {
  if (!arrayOf(n.not(isString))(x)) typeOf(x).is<(string | number)[] | 1>();
  if (!n.nullable(n.not(isString))(y)) 'a' satisfies typeof y;
  if (!n.isUnion(n.not(isString), n.isNull)(y)) 'a' satisfies typeof y;
}

// A refinement is a guard for its own type and no other.
isEmail satisfies Guard<string | number>;
isEmail satisfies Refinement<string | number>;
// @ts-expect-error not a number
isEmail satisfies Guard<number>;
// @ts-expect-error not a number
isEmail satisfies Refinement<number>;
// @ts-expect-error not a number
objectOf<{ a: number }>({ a: n.refine(isString, () => true) });
// @ts-expect-error not a number
arrayOf<number>(n.nullable(isInteger));
// @ts-expect-error not a number
n.isSet satisfies Guard<number>;
// @ts-expect-error not a number
n.not(isString) satisfies Guard<number>;
// @ts-expect-error not a number
n.isEmptyArray satisfies Guard<number>;

// Classes are told apart by their members alone.
class NotFound extends Error {
  readonly status = 404;
}
export function classes(x: Error | string) {
  if (!n.instanceOf(NotFound)(x)) typeOf(x).is<Error | string>();
  if (!n.refine(n.instanceOf(class extends Error {}))(x)) typeOf(x).is<Error | string>();
}
