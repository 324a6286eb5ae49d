import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { guardFrom } from 'narrowly/type-text';

type Any = n.Guard<unknown>;

/** Sets up work of a size, and gives a function that does it and says whether it came out right. */
type Prepare = (size: number) => () => boolean;

const range = (size: number): number[] => Array.from({ length: size }, (_, index) => index);

const keyed = <T>(size: number, item: T, order = range(size)): Record<string, T> =>
  Object.fromEntries(order.map((index) => [`key${index}`, item]));

const nested = <T>(size: number, leaf: T, wrap: (inner: T) => T): T =>
  range(size).reduce(wrap, leaf);

const tagged = (size: number): Any[] =>
  range(size).map((index) => n.objectOf({ tag: n.literal(`tag${index}`) }));

/** V8 then keeps both sizes as hash tables, so that the ratio shows growth and not a change of layout. */
const parsed = (value: object): object => JSON.parse(JSON.stringify(value)) as object;

const hasOneIssue = (value: unknown, guard: Any): boolean => n.explain(value, guard).length === 1;

/** A strict guard, and a value that has its keys backwards. */
const wide =
  (read: (value: object, guard: Any) => boolean, extra?: object): Prepare =>
  (size) => {
    const guard = n.strictObjectOf(keyed(size, n.isNumber));
    const value = parsed({ ...keyed(size, 1, range(size).reverse()), ...extra });
    return () => read(value, guard);
  };

const deep =
  (read: (value: unknown, guard: Any) => boolean, leaf: unknown): Prepare =>
  (size) => {
    const guard = nested<Any>(size, n.isNumber, (inner) => n.objectOf({ inner }));
    const value = nested(size, leaf, (inner) => ({ inner }));
    return () => read(value, guard);
  };

/** Each level is a union whose two members share the level below. */
const sharedLevels = (size: number): Any =>
  nested<Any>(size, n.isNumber, (inner) =>
    n.isUnion(n.objectOf({ id: n.isString, inner }), n.objectOf({ id: n.isNumber, inner })),
  );

/** Each level is named, and holds the level below twice. */
const namedLevels = (size: number): Any =>
  range(size).reduce<Any>(
    (inner, level) => n.named(n.objectOf({ a: inner, b: inner }), `Level${level}`),
    n.isNumber,
  );

/** A parent whose kids all point back at it. */
const family =
  (read: (value: object, guard: Any) => boolean, isWayBackLazy = true): Prepare =>
  (size) => {
    const isParent: Any = n.objectOf({ kids: n.arrayOf(n.lazy(() => isKid)) });
    const isKid = n.objectOf({ parent: isWayBackLazy ? n.lazy(() => isParent) : isParent });
    const parent = { kids: [] as object[] };
    for (let index = 0; index < size; index++) parent.kids.push({ parent });
    return () => read(parent, isParent);
  };

const check = (value: unknown, guard: Any): boolean => guard(value);
const strips = (value: unknown, guard: Any): boolean => n.strip(value, guard) !== value;

/** Work that grows with the guard, each with its usual size. */
export const LARGE_GUARDS: Record<string, readonly [usualSize: number, prepare: Prepare]> = {
  // What the engine itself does with ten times the keys, for the next rows to be read against.
  'keys: a bare for...in': [
    500,
    wide((value) => {
      let count = 0;
      for (const key in value) if (key) count++;
      return count > 0;
    }),
  ],
  'keys: strict check out of order': [500, wide(check)],
  'keys: strip': [500, wide(strips)],
  'keys: strict explain': [500, wide(hasOneIssue, { extra: 1 })],
  'keys: convert that refuses unknown keys': [
    500,
    (size) => {
      const converter = c.toObjectOf(keyed(size, c.toNumber), { unknownKeys: 'refuse' });
      const value = parsed(keyed(size, 1));
      return () => c.tryConvert(value, converter).ok;
    },
  ],
  'members: build a tagged union and check': [
    300,
    (size) => {
      const members = tagged(size);
      return () => n.isUnion(...members)({ tag: 'tag0' });
    },
  ],
  'members: reduce with isUnion and check': [
    300,
    (size) => {
      const members = tagged(size);
      return () => members.reduce((a, b) => n.isUnion(a, b))({ tag: 'tag0' });
    },
  ],
  'members: type text of nested unions': [
    300,
    (size) => {
      const group = (level: number): string =>
        range(30)
          .map((index) => `{ tag: 'tag${level}-${index}' }`)
          .join(' | ');
      const text = range(size / 30).reduce(
        (inner, level) => `(${inner}) | ${group(level)}`,
        'null',
      );
      return () => guardFrom(text)({ tag: 'tag0-0' });
    },
  ],
  'members: explain a wrong tag': [
    1000,
    (size) => {
      const guard = n.isUnion(...tagged(size));
      return () => hasOneIssue({ tag: 'other' }, guard);
    },
  ],
  'depth: check': [100, deep(check, 1)],
  'depth: explain': [100, deep(hasOneIssue, 'bad')],
  // A plan covers 100 levels, and growth shows only between two sizes on one route.
  'depth: strip by a plan': [10, deep(strips, 1)],
  'depth: strip by the general route': [120, deep(strips, 1)],
  'depth: explain under lazy': [
    100,
    (size) => {
      const guard: Any = n.lazy(() => n.isUnion(n.isNumber, n.arrayOf(guard)));
      const value = nested<unknown>(size, 'bad', (inner) => [inner]);
      return () => hasOneIssue(value, guard);
    },
  ],
  'shared parts: build and check': [
    20,
    (size) => {
      const value = [nested<unknown>(size, 1, (inner) => ({ id: 1, inner }))];
      return () => n.arrayOf(sharedLevels(size))(value);
    },
  ],
  'shared parts: explain': [
    20,
    (size) => {
      const guard = sharedLevels(size);
      const value = nested<unknown>(size, 'bad', (inner) => ({ id: 1, inner }));
      return () => hasOneIssue(value, guard);
    },
  ],
  'shared parts: compile': [
    20,
    (size) => {
      const value = nested<unknown>(size, 1, (inner) => ({ id: 1, inner }));
      return () => compile(sharedLevels(size))(value);
    },
  ],
  'shared parts: type text': [20, (size) => () => n.typeText(namedLevels(size)).includes('Level0')],
  'shared parts: JSON Schema': [20, (size) => () => '$defs' in n.toJsonSchema(namedLevels(size))],
  'lazy below the root: check': [300, family(check)],
  'lazy below the root: check, with a plain way back': [300, family(check, false)],
  'lazy below the root: compiled': [300, family((value, guard) => compile(guard)(value))],
  'lazy below the root: explain': [
    300,
    family((value, guard) => hasOneIssue([value], n.tupleOf([guard, n.isNumber]))),
  ],
  'lazy below the root: strip': [300, family(strips)],
};
