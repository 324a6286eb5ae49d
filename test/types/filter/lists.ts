// Guards handed to the methods of an array.
import * as n from 'narrowly';
import 'narrowly/filter';
import { arrayOf, hasKey, isEmail, isNumber, isString, literal, objectOf } from 'narrowly';
import { type } from 'narrowly/as-object';
import { compile } from 'narrowly/compile';
import { specialize } from 'narrowly/specialize';
import { a, typeOf } from '../exact.js';

type Role = 'admin' | 'user';
enum Level {
  Low,
  High,
}
enum Colour {
  Red = 'red',
  Green = 'green',
}
class NotFound extends Error {
  readonly status = 404;
}
interface Point {
  x: number;
}
type Format = (text: string) => number;
type Id = n.Brand<string, 'Id'>;

// Flat predicates
const roles = a<(Role | undefined)[]>();
typeOf(roles.filter(isString)).is<Role[]>();
typeOf(roles.find(isString)).is<Role | undefined>();
if (roles.every(isString)) roles satisfies Role[];
typeOf(roles.filter(type.isString)).is<Role[]>();
typeOf(a<readonly (Role | null)[]>().filter(isString)).is<Role[]>();
typeOf((['a', 1, null] as const).filter(isString)).is<'a'[]>();
typeOf(a<(1 | 2 | null)[]>().filter(isNumber)).is<(1 | 2)[]>();
a<(Level | Colour | null)[]>().filter(isNumber) satisfies Level[];
a<(Level | Colour | null)[]>().filter(isString) satisfies Colour[];
typeOf(a<(Id | 1)[]>().filter(isString)).is<Id[]>();
typeOf(a<(true | 'a')[]>().filter(n.isBoolean)).is<true[]>();
typeOf(a<(Role | null)[]>().filter(n.isNullish)).is<null[]>();
typeOf(a<(Role | Point)[]>().filter(n.isPrimitive)).is<Role[]>();
typeOf(a<(NotFound | Point | string)[]>().filter(n.isError)).is<NotFound[]>();
typeOf(a<(Promise<1> | 1)[]>().filter(n.isPromise)).is<Promise<1>[]>();
typeOf(a<(Format | Point | string)[]>().filter(n.isFunction)).is<Format[]>();
typeOf(a<(typeof Date | 1)[]>().filter(n.isFunction)).is<(typeof Date)[]>();
typeOf(a<((() => void) | 1)[]>().filter(n.isFunction)).is<(() => void)[]>();
typeOf(a<(number[] | Point | string)[]>().filter(n.isArray)).is<number[][]>();
typeOf(a<(readonly Date[] | [1] | 1)[]>().filter(n.isArray)).is<(readonly Date[] | [1])[]>();
typeOf(a<(Role[] | Role)[]>().filter(n.areStrings)).is<Role[][]>();
typeOf(a<(Map<1, 2> | Set<1> | 1)[]>().filter(n.isMap)).is<Map<1, 2>[]>();
typeOf(a<(Map<1, 2> | ReadonlySet<1> | 1)[]>().filter(n.isSet)).is<ReadonlySet<1>[]>();
typeOf(a<(Point | Format | string)[]>().filter(n.isObject)).is<Point[]>();
typeOf(a<(object | string)[]>().filter(n.isObject)).is<object[]>();
typeOf(a<({ a: 1 } | 1[] | Date | null)[]>().filter(n.isPlainObject)).is<{ a: 1 }[]>();
typeOf(a<({ a: 1 } | Map<1, 1> | Format)[]>().filter(n.isRecord)).is<{ a: 1 }[]>();

// A list that says no more than the guard gets the guard's type.
typeOf(a<unknown[]>().filter(isString)).is<string[]>();
typeOf(a<ReturnType<JSON['parse']>[]>().filter(n.isArray)).is<unknown[][]>();
typeOf(a<object[]>().filter(n.isError)).is<Error[]>();
typeOf(a<unknown[]>().filter(n.isObject)).is<object[]>();
typeOf(a<Role[]>().filter(isString)).is<Role[]>();
typeOf(a<Point[]>().filter(n.isObject)).is<Point[]>();

// Composed guards
const settled = a<PromiseSettledResult<number>[]>();
const isFulfilled = objectOf({ status: literal('fulfilled') });
typeOf(settled.filter(isFulfilled)).is<PromiseFulfilledResult<number>[]>();
typeOf(settled.filter(compile(isFulfilled))).is<PromiseFulfilledResult<number>[]>();
typeOf(settled.filter(specialize(isFulfilled))).is<PromiseFulfilledResult<number>[]>();
typeOf(settled.filter(n.named(isFulfilled, 'Done'))).is<PromiseFulfilledResult<number>[]>();
typeOf(settled.filter(n.lazy(() => isFulfilled))).is<PromiseFulfilledResult<number>[]>();
typeOf(settled.find(hasKey('reason'))).is<PromiseRejectedResult | undefined>();
const mailed = a<{ id: number; mail: string | null }[]>().filter(hasKey('mail', isString))[0]!;
typeOf(mailed.mail).is<string>();
typeOf(mailed.id).is<number>();
typeOf(roles.filter(literal('admin', 'guest'))).is<'admin'[]>();
typeOf(a<(Role | 1 | null)[]>().filter(n.isUnion(isString, isNumber))).is<(Role | 1)[]>();
typeOf(a<(Role | 1 | null)[]>().filter(n.nullable(isString))).is<(Role | null)[]>();
typeOf(a<(Role | 1 | undefined)[]>().filter(n.optional(isString))).is<(Role | undefined)[]>();
typeOf(a<(Role[] | 1)[]>().filter(arrayOf(isString))).is<Role[][]>();
typeOf(a<([Role, 1] | 1)[]>().filter(n.tupleOf([isString, isNumber]))).is<[Role, 1][]>();
typeOf(a<(NotFound | 1)[]>().filter(n.instanceOf(Error))).is<NotFound[]>();
typeOf(a<(string | Date)[]>().filter(n.not(isString))).is<Date[]>();

// Annotated guards, refinements and one's own predicates
typeOf(roles.filter(a<n.Guard<string>>())).is<Role[]>();
typeOf(roles.filter(n.isNonEmptyString)).is<Role[]>();
typeOf(a<(string | null)[]>().filter(isEmail)).is<string[]>();
typeOf(settled.filter(objectOf({ status: literal('fulfilled'), value: n.isInteger }))).is<
  PromiseFulfilledResult<number>[]
>();
export function refined(list: (Role | undefined)[], fixed: readonly (Role | 1)[]) {
  if (list.every(n.isNonEmptyString)) list satisfies Role[];
  else typeOf(list).is<(Role | undefined)[]>();
  if (fixed.every(isEmail)) fixed satisfies readonly Role[];
  else typeOf(fixed).is<readonly (Role | 1)[]>();
}
