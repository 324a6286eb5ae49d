// What reads a method's last overload still finds the standard one.
import { isString } from 'narrowly';
import 'narrowly/filter';
import { a, typeOf } from '../exact.js';

const links = a<ArrayLike<{ href: string }>>();
Array.prototype.filter.call(links, (link) => link.href).map((link) => link.href);
Array.prototype.find.call(links, (link) => link.href).href.trim();
Array.prototype.findLast.call(links, (link) => link.href).href.trim();
typeOf(Array.prototype.every.call(links, (link) => link.href)).is<boolean>();
typeOf([1].filter.apply([2], [(item) => item > 1])).is<number[]>();
typeOf([1].filter.bind([2])((item) => item > 1)).is<number[]>();

typeOf(a<Parameters<number[]['filter']>[0]>()).is<
  (value: number, index: number, array: number[]) => unknown
>();
typeOf(a<Parameters<(readonly number[])['every']>[0]>()).is<
  (value: number, index: number, array: readonly number[]) => unknown
>();
typeOf(a<ReturnType<number[]['filter']>>()).is<number[]>();
typeOf(a<ReturnType<(readonly number[])['find']>>()).is<number | undefined>();
export const forward = (...args: Parameters<number[]['filter']>) => [1].filter(...args);

// A call never takes that overload.
typeOf(a<(string | 1)[]>().filter((item): item is 1 => item === 1)).is<1[]>();
typeOf(a<unknown[]>().filter<unknown>(isString)).is<unknown[]>();
typeOf(a<unknown[]>().filter<string>(isString)).is<string[]>();
