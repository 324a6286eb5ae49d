// Under each method of an array, a flat predicate gives a type at least as narrow as remeda's does.
import * as n from 'narrowly';
import 'narrowly/filter';
import 'narrowly/register-global';
import * as R from 'remeda';
import { a, typeOf } from '../exact.js';

type Role = 'admin' | 'user';
type Id = n.Brand<string, 'Id'>;
type Format = (text: string) => number;
interface Point {
  x: number;
}
enum Level {
  Low,
  High,
}
enum Colour {
  Red = 'red',
  Green = 'green',
}
declare class NotFound extends Error {
  status: 404;
}
declare class Refused extends Error {
  status: 403;
}
declare class Day extends Date {
  iso: string;
}

/** Compiles if `Ours` is within `Theirs`, and not by being `never`. */
declare function within<Ours, Theirs>(
  ours: readonly Ours[],
  theirs: readonly Theirs[],
  ...wider: [Ours] extends [never] ? [never] : [Ours] extends [Theirs] ? [] : [Ours, Theirs]
): void;

// @ts-expect-error a test that claims nothing does not narrow
within(a<(NotFound | 1)[]>().filter(Boolean), a<(NotFound | 1)[]>().filter(R.isError));

within(a<(Role | undefined)[]>().filter(n.isString), a<(Role | undefined)[]>().filter(R.isString));
within(a<(Colour | 1)[]>().filter(n.isString), a<(Colour | 1)[]>().filter(R.isString));
within(a<(Id | Point)[]>().filter(n.isString), a<(Id | Point)[]>().filter(R.isString));
within(a<(string | null)[]>().filter(n.isString), a<(string | null)[]>().filter(R.isString));
within(a<unknown[]>().filter(n.isString), a<unknown[]>().filter(R.isString));
within(a<(1 | 2 | null)[]>().filter(n.isNumber), a<(1 | 2 | null)[]>().filter(R.isNumber));
within(a<(Level | string)[]>().filter(n.isNumber), a<(Level | string)[]>().filter(R.isNumber));
within(a<unknown[]>().filter(n.isNumber), a<unknown[]>().filter(R.isNumber));
within(a<(1n | 1)[]>().filter(n.isBigInt), a<(1n | 1)[]>().filter(R.isBigInt));
within(a<(true | null)[]>().filter(n.isBoolean), a<(true | null)[]>().filter(R.isBoolean));
within(a<(boolean | 1)[]>().filter(n.isBoolean), a<(boolean | 1)[]>().filter(R.isBoolean));
within(
  a<(typeof Symbol.iterator | 1)[]>().filter(n.isSymbol),
  a<(typeof Symbol.iterator | 1)[]>().filter(R.isSymbol),
);
within(a<(Role | null)[]>().filter(n.isNullish), a<(Role | null)[]>().filter(R.isNullish));
within(
  a<(Role | null | undefined)[]>().filter(n.isNullish),
  a<(Role | null | undefined)[]>().filter(R.isNullish),
);
within(a<(Date | string)[]>().filter(n.isDate), a<(Date | string)[]>().filter(R.isDate));
within(a<(Day | string)[]>().filter(n.isDate), a<(Day | string)[]>().filter(R.isDate));
within(a<(NotFound | string)[]>().filter(n.isError), a<(NotFound | string)[]>().filter(R.isError));
within(
  a<(NotFound | Refused | Point)[]>().filter(n.isError),
  a<(NotFound | Refused | Point)[]>().filter(R.isError),
);
within(a<unknown[]>().filter(n.isError), a<unknown[]>().filter(R.isError));
within(a<(Promise<1> | 1)[]>().filter(n.isPromise), a<(Promise<1> | 1)[]>().filter(R.isPromise));
within(
  a<(Promise<1> | Promise<2> | Point)[]>().filter(n.isPromise),
  a<(Promise<1> | Promise<2> | Point)[]>().filter(R.isPromise),
);
within(
  a<(Format | string)[]>().filter(n.isFunction),
  a<(Format | string)[]>().filter(R.isFunction),
);
within(
  a<(Format | (() => void) | Point)[]>().filter(n.isFunction),
  a<(Format | (() => void) | Point)[]>().filter(R.isFunction),
);
within(a<(1[] | 1)[]>().filter(n.isArray), a<(1[] | 1)[]>().filter(R.isArray));
within(
  a<(readonly Role[] | Role)[]>().filter(n.isArray),
  a<(readonly Role[] | Role)[]>().filter(R.isArray),
);
within(a<([1, 2] | Point)[]>().filter(n.isArray), a<([1, 2] | Point)[]>().filter(R.isArray));
within(a<unknown[]>().filter(n.isArray), a<unknown[]>().filter(R.isArray));
within(
  a<(Point | string | null)[]>().filter(n.isObject),
  a<(Point | string | null)[]>().filter(R.isObjectType),
);
within(a<(1[] | Date | 1)[]>().filter(n.isObject), a<(1[] | Date | 1)[]>().filter(R.isObjectType));
within(a<unknown[]>().filter(n.isObject), a<unknown[]>().filter(R.isObjectType));
within(
  a<({ a: 1 } | string)[]>().filter(n.isPlainObject),
  a<({ a: 1 } | string)[]>().filter(R.isPlainObject),
);
within(
  a<({ a: 1 } | 1[] | Date | Map<1, 1>)[]>().filter(n.isPlainObject),
  a<({ a: 1 } | 1[] | Date | Map<1, 1>)[]>().filter(R.isPlainObject),
);
within(
  a<(Record<string, 1> | null)[]>().filter(n.isPlainObject),
  a<(Record<string, 1> | null)[]>().filter(R.isPlainObject),
);
within(
  a<(Role | null | undefined)[]>().filter(n.isDefined),
  a<(Role | null | undefined)[]>().filter(R.isDefined),
);
within(
  a<(Role | null | undefined)[]>().filter(n.isNotNull),
  a<(Role | null | undefined)[]>().filter(R.isNonNull),
);
within(
  a<(Role | null | undefined)[]>().filter(n.isNotNullish),
  a<(Role | null | undefined)[]>().filter(R.isNonNullish),
);
within(
  a<(Role | '' | 0 | null)[]>().filter(n.isTruthy),
  a<(Role | '' | 0 | null)[]>().filter(R.isTruthy),
);

// The other methods take the same signature.
export function strings(ours: (Role | undefined)[], theirs: typeof ours) {
  within([ours.find(n.isString)], [theirs.find(R.isString)]);
  within([ours.findLast(n.isString)], [theirs.findLast(R.isString)]);
  if (ours.every(n.isString) && theirs.every(R.isString)) within(ours, theirs);
}
export function errors(ours: (NotFound | string)[], theirs: typeof ours) {
  within([ours.find(n.isError)], [theirs.find(R.isError)]);
  within([ours.findLast(n.isError)], [theirs.findLast(R.isError)]);
  if (ours.every(n.isError) && theirs.every(R.isError)) within(ours, theirs);
}
export function functions(ours: (Format | string)[], theirs: typeof ours) {
  within([ours.find(n.isFunction)], [theirs.find(R.isFunction)]);
  within([ours.findLast(n.isFunction)], [theirs.findLast(R.isFunction)]);
  if (ours.every(n.isFunction) && theirs.every(R.isFunction)) within(ours, theirs);
}
export function arrays(ours: (1[] | 1)[], theirs: typeof ours) {
  within([ours.find(n.isArray)], [theirs.find(R.isArray)]);
  within([ours.findLast(n.isArray)], [theirs.findLast(R.isArray)]);
  if (ours.every(n.isArray) && theirs.every(R.isArray)) within(ours, theirs);
}
export function objects(ours: (Point | string)[], theirs: typeof ours) {
  within([ours.find(n.isObject)], [theirs.find(R.isObjectType)]);
  within([ours.findLast(n.isObject)], [theirs.findLast(R.isObjectType)]);
  if (ours.every(n.isObject) && theirs.every(R.isObjectType)) within(ours, theirs);
}
export function plainObjects(ours: ({ a: 1 } | Date)[], theirs: typeof ours) {
  within([ours.find(n.isPlainObject)], [theirs.find(R.isPlainObject)]);
  within([ours.findLast(n.isPlainObject)], [theirs.findLast(R.isPlainObject)]);
  if (ours.every(n.isPlainObject) && theirs.every(R.isPlainObject)) within(ours, theirs);
}

// So do the globals.
const roles = a<(Role | undefined)[]>();
typeOf(roles.filter(isString)).is<Role[]>();
typeOf(roles.findLast(Narrowly.isString)).is<Role | undefined>();

// remeda's predicates that wait for their value are typed by the list, as without the entry.
const points = a<Point[]>();
typeOf(points.filter(R.allPass([(point) => point.x > 0]))).is<Point[]>();
typeOf(points.filter(R.isDeepEqual({ x: 1 }))).is<Point[]>();
typeOf(roles.filter(R.isIncludedIn(['admin'] as const))).is<'admin'[]>();
typeOf(roles.filter(R.isNot(R.isNullish))).is<Role[]>();
