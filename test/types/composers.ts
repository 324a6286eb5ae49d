import * as n from 'narrowly';
import { arrayOf, isNumber, isString, objectOf, optional } from 'narrowly';
import type { Brand, Guard, Infer } from 'narrowly';
import { a, proved, typeOf } from './exact.js';

const isUser = objectOf({ id: isNumber, tags: arrayOf(isString), nick: optional(isString) });
type User = { id: number; tags: string[]; nick?: string | undefined };
typeOf(a<Infer<typeof isUser>>()).is<User>();
typeOf(
  proved(
    objectOf({
      a: n.exactOptional(isString),
      b: n.nullish(isNumber),
      c: n.isUndefined,
      d: n.isArray,
      e: n.isNotNullish,
    }),
  ),
).is<{
  a?: string;
  b?: number | null | undefined;
  c: undefined;
  d: unknown[];
  e: NonNullable<unknown>;
}>();
typeOf(proved(objectOf({ a: n.named(n.nullable(optional(isString)), 'A') }))).is<{
  a?: string | null | undefined;
}>();

const isCounted = objectOf({ id: n.isInteger });
({ id: 3 }) satisfies Infer<typeof isCounted>;

export function bothBranches(x: { id: number } | string, y: User | null, z: number[] | 1) {
  if (!isCounted(x)) typeOf(x).is<{ id: number } | string>();
  if (!n.strictObjectOf({ id: isNumber })(x)) typeOf(x).is<{ id: number } | string>();
  if (!objectOf({ id: isNumber }, isNumber)(x)) typeOf(x).is<{ id: number } | string>();
  if (!n.recordOf(n.isUuid, isNumber)(x)) typeOf(x).is<{ id: number } | string>();
  if (!n.recordOf(n.literal('a'), isNumber)(x)) typeOf(x).is<{ id: number } | string>();
  if (!n.partial(n.strictObjectOf({ id: isNumber }))(x)) typeOf(x).is<{ id: number } | string>();
  if (isUser(y)) typeOf(y).is<User>();
  else typeOf(y).is<null>();
  if (!arrayOf(n.isInteger)(z)) typeOf(z).is<number[] | 1>();
  if (!n.refine(arrayOf(isNumber), n.minLength(1))(z)) typeOf(z).is<number[] | 1>();
}

export function readonlyArrays(x: readonly string[] | 1, y: readonly [string, number] | 1) {
  if (arrayOf(isString)(x)) typeOf(x).is<readonly string[]>();
  else typeOf(x).is<1>();
  if (n.tupleOf([isString, isNumber])(y)) typeOf(y).is<readonly [string, number]>();
  else typeOf(y).is<1>();
}

// A shape checked against a type.
typeOf(objectOf<User>({ id: isNumber, tags: n.areStrings, nick: optional(isString) })).is<
  n.Guard<User>
>();
// @ts-expect-error a key is missing
objectOf<User>({ id: isNumber, tags: n.areStrings });
// @ts-expect-error a key is wrong
objectOf<User>({ id: isString, tags: n.areStrings, nick: optional(isString) });
// @ts-expect-error an optional key needs an optional guard
objectOf<User>({ id: isNumber, tags: n.areStrings, nick: isString });
// @ts-expect-error a required key needs a required guard
objectOf<User>({ id: n.exactOptional(isNumber), tags: n.areStrings, nick: optional(isString) });
// @ts-expect-error not a guard
objectOf({ id: 1 });

// Derived guards.
typeOf(proved(n.pick(isUser, ['id', 'nick']))).is<{ id: number; nick?: string | undefined }>();
typeOf(proved(n.omit(isUser, ['tags', 'nick']))).is<{ id: number }>();
typeOf(proved(n.partial(n.pick(isUser, ['id'])))).is<{ id?: number | undefined }>();
typeOf(proved(n.required(isUser))).is<{ id: number; tags: string[]; nick: string }>();
typeOf(proved(n.extend(isCounted, { id: isString, at: n.isDate }))).is<{ id: string; at: Date }>();
typeOf(proved(n.extend(objectOf({}), isUser))).is<User>();
typeOf(proved(n.keyOf(n.strictObjectOf({ a: isString, 1: isString })))).is<'a' | '1'>();
typeOf(proved(objectOf(n.shapeOf(isUser)))).is<User>();
typeOf(proved(n.pick(n.strictObjectOf({ a: isString, b: isString }), ['a']))).is<{ a: string }>();
typeOf(proved(n.pick(objectOf({ a: isString, b: isString }, isNumber), ['a'])).a).is<string>();
// @ts-expect-error not a key
n.pick(isUser, ['name']);

// A long chain stays cheap to compile.
const chain0 = n.extend(isCounted, { k0: isString });
const chain1 = n.extend(chain0, { k1: isString });
const chain2 = n.extend(chain1, { k2: isString });
const chain3 = n.extend(chain2, { k3: isString });
const chain4 = n.extend(chain3, { k4: isString });
const chain5 = n.extend(chain4, { k5: isString });
const chain6 = n.extend(chain5, { k6: isString });
const chain7 = n.extend(chain6, { k7: isString });
const chain8 = n.extend(chain7, { k8: isString });
const chain9 = n.extend(chain8, { k9: isString });
const chain10 = n.extend(chain9, { k10: isString });
const chain11 = n.extend(chain10, { k11: isString });
const chain12 = n.extend(chain11, { k12: isString });
const chain13 = n.extend(chain12, { k13: isString });
const chain14 = n.extend(chain13, { k14: isString });
const chain15 = n.extend(chain14, { k15: isString });
const chain16 = n.extend(chain15, { k16: isString });
const chain17 = n.extend(chain16, { k17: isString });
const chain18 = n.extend(chain17, { k18: isString });
const chain19 = n.extend(chain18, { k19: isString });
typeOf(proved(chain19).k0).is<string>();

// Collections and unions.
typeOf(proved(n.tupleOf([isString, optional(isNumber)]))).is<[string, (number | undefined)?]>();
typeOf(proved(n.tupleOf([optional(isString), isNumber]))).is<[string | undefined, number]>();
typeOf(proved(n.tupleOf([isString], isNumber))).is<[string, ...number[]]>();
typeOf(proved(n.setOf(isString))).is<Set<string>>();
typeOf(proved(n.mapOf(isString, isUser))).is<Map<string, User>>();
typeOf(proved(n.recordOf(isString, isNumber))).is<Record<string, number>>();
typeOf(proved(n.recordOf(n.literal('a', 'b'), isNumber))).is<Partial<Record<'a' | 'b', number>>>();
typeOf(proved(n.literal('a', 1, true, null, 2n))).is<'a' | 1 | true | null | 2n>();
typeOf(proved(n.literal(NaN))).is<number>();
typeOf(proved(n.isUnion(isString, isUser, n.isNull))).is<string | User | null>();
typeOf(proved(n.isIntersection(isUser, n.isUnion(n.isDate, n.isRegExp)))).is<
  User & (Date | RegExp)
>();
typeOf(proved(n.nonNullable(n.nullish(isString)))).is<string>();
typeOf(proved(n.readonly(arrayOf(isString)))).is<readonly string[]>();
typeOf(proved(n.readonly(n.setOf(isString)))).is<ReadonlySet<string>>();
typeOf(proved(n.readonly(objectOf({ a: isString })))).is<Readonly<{ a: string }>>();
typeOf(proved(n.hasKey('a', isString)).a).is<string>();
typeOf(proved(n.hasKey('a')).a).is<unknown>();

enum Level {
  Low,
  High,
}
abstract class Shape {
  abstract area: number;
}
typeOf(proved(n.enumOf(Level))).is<Level>();
typeOf(proved(n.instanceOf(Shape))).is<Shape>();
typeOf(proved(n.createTypeGuard<User>(() => true))).is<User>();

export function negation(x: string | number, y: { id: number } | 1) {
  if (n.not(isString)(x)) typeOf(x).is<number>();
  else typeOf(x).is<string>();
  if (n.not(n.isInteger)(x)) 1.5 satisfies typeof x;
  else typeOf(x).is<number>();
  if (!n.not(n.literal('a'))(x)) typeOf(x).is<string>();
  if (n.not(isCounted)(y)) ({ id: 1.5 }) satisfies typeof y;
  else typeOf(y).is<{ id: number }>();
  typeOf(a<(string | null)[]>().filter(n.not(n.isNull))).is<string[]>();
}

// Rules.
const isSlug = n.refine(
  isString,
  n.matches(/a/),
  (text) => typeOf(text).is<string>() === undefined,
);
const isOtherSlug = n.refine(isString, n.matches(/b/), () => true);
const isAdult = objectOf({ age: n.refine(isNumber, n.atLeast(18)) });
const isPerson = objectOf({ age: n.refine(isNumber, n.atLeast(0)) });
const nullableRefined = n.refine(n.nullable(isString), () => true);
null satisfies Infer<typeof nullableRefined>;
// @ts-expect-error a number has no length
n.refine(isNumber, n.minLength(1));
// @ts-expect-error a date bound needs a date
n.refine(isNumber, n.atLeast(new Date()));
n.refine(n.isDate, n.withMessage(n.atLeast(new Date()), 'm'));
n.refine(isUser, n.maxSize(3));
n.refine(arrayOf(isString), n.uniqueItems, (tags) => tags[0] !== '');
n.refine(
  objectOf({ id: isNumber }),
  (user) => user.id > 0,
  (user: { id: number }) => user.id < 9,
);
// @ts-expect-error a set has no items
n.refine(n.setOf(isString), n.uniqueItems);
// @ts-expect-error not a key, also of an inline guard
n.omit(objectOf({ id: isNumber }), ['name']);

export function refinedTwice(slug: Infer<typeof isSlug>, person: Infer<typeof isPerson>) {
  if (isOtherSlug(slug)) slug satisfies string;
  else typeOf(slug).is<Infer<typeof isSlug>>();
  if (!isAdult(person)) typeOf(person).is<Infer<typeof isPerson>>();
}

const isUserId = n.brand(isNumber, 'UserId');
typeOf(proved(isUserId)).is<Brand<number, 'UserId'>>();
// @ts-expect-error a brand is nominal
1 satisfies Infer<typeof isUserId>;

// One annotation is enough for a recursive guard.
interface Dir {
  name: string;
  children?: Dir[] | undefined;
}
const isDir: Guard<Dir> = objectOf({
  name: isString,
  children: optional(arrayOf(n.lazy(() => isDir))),
});

// The place where a refined guard is used does not widen what its rules are given.
const isPost = objectOf({
  tags: optional(n.refine(arrayOf(isString), n.maxLength(2), n.uniqueItems)),
  author: n.refine(objectOf({ id: isNumber }), (author: { id: number }) => author.id > 0),
});
typeOf(proved(isPost).tags?.[0]).is<string | undefined>();
