import * as n from 'narrowly';
import { a, proved, typeOf } from './exact.js';

type User = { id: number };
interface Point {
  x: number;
}

export function exact(x: string | number | null) {
  if (n.isString(x)) typeOf(x).is<string>();
  else typeOf(x).is<number | null>();
  typeOf(a<(string | null)[]>().filter(n.isNotNullish)).is<string[]>();
  typeOf(a<(string | null | undefined)[]>().filter(n.isDefined)).is<(string | null)[]>();
  typeOf(a<(string | null | undefined)[]>().filter(n.isNotNull)).is<(string | undefined)[]>();
  typeOf(a<unknown[]>().filter(n.isString)).is<string[]>();
  if (n.isNotNullish(x)) typeOf(x).is<string | number>();
  else typeOf(x).is<null>();
}

export function refined(x: number | string, y: Date | null, z: User | Point | string) {
  if (n.isInteger(x)) {
    typeOf(x).is<number & n.Passed<number | string>>();
    if (!n.isPositiveNumber(x)) typeOf(x).is<number & n.Passed<number | string>>();
  } else typeOf(x).is<number | string>();
  if (!n.isEmail(x)) typeOf(x).is<number | string>();
  if (!n.isValidDate(y)) typeOf(y).is<Date | null>();
  if (n.isPlainObject(z)) z satisfies User | Point;
  else typeOf(z).is<User | Point | string>();
  if (!n.isJsonValue(z)) typeOf(z).is<User | Point>();
}

export function objects(x: (() => void) | User | string, u: unknown) {
  if (!n.isObject(x)) a<() => void>() satisfies typeof x;
  if (n.isPlainObject(u)) {
    typeOf(u.a).is<unknown>();
    // @ts-expect-error nothing narrows to `any`
    void u.a.b;
  }
}

export function arrays(
  x: string | readonly Date[],
  y: Date[] | undefined,
  z: readonly ('a' | 'b')[] | 1,
  u: unknown,
) {
  if (n.isArray(x)) typeOf(x).is<readonly Date[]>();
  else typeOf(x).is<string>();
  if (n.isArray(y)) typeOf(y).is<Date[]>();
  else typeOf(y).is<undefined>();
  if (n.isArray(u)) typeOf(u).is<unknown[]>();
  if (n.areStrings(z)) typeOf(z).is<readonly ('a' | 'b')[]>();
  else typeOf(z).is<1>();
  if (n.areStrings(u)) typeOf(u).is<string[]>();
  if (n.isNonEmptyArray(y)) typeOf(y[0]).is<Date>();
  else typeOf(y).is<Date[] | undefined>();
  if (n.isNonEmptyArray(x)) {
    typeOf(x[0]).is<Date>();
    // @ts-expect-error it stays readonly
    x.push(new Date());
  } else typeOf(x).is<string | readonly Date[]>();
  if (n.isEmptyArray(y)) y satisfies Date[];
  else typeOf(y).is<Date[] | undefined>();
  proved(n.isNonEmptyArray) satisfies unknown[];
  proved(n.isEmptyArray) satisfies unknown[];
}

export function refinedArrays(x: number[] | string, y: readonly number[] | string) {
  if (!n.areIntegers(x)) typeOf(x).is<number[] | string>();
  if (n.areIntegers(y)) y satisfies readonly number[];
  else typeOf(y).is<readonly number[] | string>();
}

export function families(
  x: ReadonlyMap<string, 1> | 1,
  f: typeof Date | ((a: 1) => 2) | 1,
  u: unknown,
) {
  if (n.isMap(x)) typeOf(x).is<ReadonlyMap<string, 1>>();
  else typeOf(x).is<1>();
  if (n.isFunction(f)) typeOf(f).is<typeof Date | ((a: 1) => 2)>();
  else typeOf(f).is<1>();
  if (n.isFunction(u)) typeOf(u(1)).is<unknown>();
  if (n.isPromise(u)) typeOf(u).is<Promise<unknown>>();
}

export function assertions(u: unknown, x: string | readonly Date[], y: Date | undefined) {
  n.assertIsString(u, { message: 'm' });
  typeOf(u).is<string>();
  n.assertIsArray(x);
  typeOf(x).is<readonly Date[]>();
  n.assertIsDefined(y, 'm');
  typeOf(y).is<Date>();
  ['a'].forEach(n.assertIsString);
}

export function twoArguments(
  x: 'a' | 'b' | number,
  text: string,
  either: 'a' | 'b',
  name: 'string' | 'null',
) {
  if (n.isEqual(x, 'a')) typeOf(x).is<'a'>();
  else typeOf(x).is<'b' | number>();
  if (!n.isEqual(x, text)) typeOf(x).is<'a' | 'b' | number>();
  if (!n.isEqual(x, either)) typeOf(x).is<'a' | 'b' | number>();
  if (n.isOfType(x, 'string')) typeOf(x).is<'a' | 'b'>();
  else typeOf(x).is<number>();
  if (!n.isOfType(x, 'number')) typeOf(x).is<'a' | 'b' | number>();
  if (!n.isOfType(x, name)) typeOf(x).is<'a' | 'b' | number>();
  if (!n.isOneOfType(x, ['string', 'integer'])) typeOf(x).is<number>();
}
