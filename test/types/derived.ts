import * as n from 'narrowly';
import { isInteger, isNumber, isString, literal, objectOf, optional } from 'narrowly';
import * as c from 'narrowly/convert';
import { a, proved, typeOf } from './exact.js';

const isUser = objectOf({ id: isInteger, name: isString, nick: optional(isString) });
type User = n.Infer<typeof isUser>;

typeOf(proved(n.partial(isUser, ['id']))).is<{
  id?: number | undefined;
  name: string;
  nick?: string | undefined;
}>();
typeOf(proved(n.required(n.partial(isUser), ['nick']))).is<{
  id?: number | undefined;
  name?: string | undefined;
  nick: string;
}>();
proved(n.exactPartial(isUser)) satisfies Partial<User>;
// @ts-expect-error not a key
n.partial(isUser, ['age']);

// Rules about the whole object.
const isNamed = n.refine(isUser, (user) => user.name !== user.nick);
typeOf(n.extend(isNamed, { age: isNumber })).is<
  n.RefinedGuard<{ id: number; name: string; nick?: string | undefined; age: number }>
>();
n.extend(isNamed, { name: n.isEmail });
typeOf(proved(n.required(isNamed)).nick).is<string>();
typeOf(proved(n.keyOf(isNamed))).is<keyof User>();
// @ts-expect-error the rule reads a string
n.extend(isNamed, { name: isNumber });
// @ts-expect-error the rule may read any key
n.pick(isNamed, ['id']);
const isLater = n.lazy(() => isNamed);
// @ts-expect-error the rule may read any key
n.omit(isLater, ['id']);
// @ts-expect-error the rule may read any key
n.partial(n.isIntersection(isNamed, objectOf({ age: isNumber })));
// @ts-expect-error the rule may read any key
n.partial(n.isUnion(isNamed, objectOf({ age: isNumber })));
// @ts-expect-error a shape cannot hold the rule
n.shapeOf(isNamed);

// Unions and intersections.
const isShape = n.isUnion(
  objectOf({ kind: literal('dot'), id: isNumber }),
  objectOf({ kind: literal('line'), id: isNumber, size: isNumber }),
);
typeOf(proved(n.omit(isShape, ['id']))).is<{ kind: 'dot' } | { kind: 'line'; size: number }>();
typeOf(proved(n.pick(isShape, ['kind']))).is<{ kind: 'dot' } | { kind: 'line' }>();
typeOf(proved(n.extend(isShape, { id: isString }))).is<
  { kind: 'dot'; id: string } | { kind: 'line'; size: number; id: string }
>();
({ kind: 'line' }) satisfies n.Infer<ReturnType<typeof n.partial<n.Infer<typeof isShape>>>>;
// @ts-expect-error a union has no one shape
n.shapeOf(isShape);
typeOf(proved(n.pick(n.isIntersection(isUser, objectOf({ age: isNumber })), ['id', 'age']))).is<{
  id: number;
  age: number;
}>();

// Converters.
const toQuery = c.toObjectOf({
  page: c.withDefault(c.toInteger, 1),
  q: c.trimmed,
  at: c.toOptional(c.toDate),
});
const given = <C extends c.Convertible>(converter: C) => c.convert(a<unknown>(), converter);
const read = <C extends c.Convertible>(converter: C) => a<c.ConverterInput<typeof converter>>();
typeOf(given(n.pick(toQuery, ['page']))).is<{ page: number }>();
typeOf(given(n.omit(toQuery, ['page', 'at']))).is<{ q: string }>();
typeOf(given(n.partial(n.pick(toQuery, ['q'])))).is<{ q?: string | undefined }>();
typeOf(given(n.required(toQuery))).is<{ page: number; q: string; at: Date }>();
typeOf(
  given(n.extend(n.pick(toQuery, ['q']), { size: c.toOptional(c.toInteger), id: isInteger })),
).is<{ q: string; size?: number | undefined; id: number }>();
typeOf(read(n.pick(toQuery, ['q']))).is<{ q: string }>();
typeOf(read(n.pick(c.fromJson(toQuery), ['q']))).is<string>();
const extended = n.extend(toQuery, { size: c.withDefault(c.toInteger, 1) });
({ q: '' }) satisfies ReturnType<typeof read<typeof extended>>;
// @ts-expect-error a guard cannot convert
n.extend(isUser, { size: c.toInteger });
