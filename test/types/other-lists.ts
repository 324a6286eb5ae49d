// Calls that `narrowly/filter` has to leave alone. They are compiled with it and without it.
import * as n from 'narrowly';
import { a, typeOf } from './exact.js';

type Job = { done: boolean; name: string | null };
const jobs = a<Job[]>();
declare function negate<T>(test: (item: T) => boolean): (item: T) => boolean;

typeOf(jobs.filter((job, index, all) => job.done && all.push(job) > index)).is<Job[]>();
typeOf(jobs.find(({ done }) => done)).is<Job | undefined>();
typeOf(jobs.filter((job): job is Job & { done: true } => job.done)).is<(Job & { done: true })[]>();
typeOf(jobs.filter(negate((job) => job.done))).is<Job[]>();
typeOf(
  jobs.filter(function (this: Job, job) {
    return job === this;
  }, jobs[0]),
).is<Job[]>();
typeOf(jobs.filter(a<ReturnType<JSON['parse']>>())).is<Job[]>();
typeOf(a<(Job | null)[]>().filter(Boolean)).is<(Job | null)[]>();
typeOf(a<('a' | '' | null)[]>().filter(n.isTruthy)).is<'a'[]>();
typeOf(a<(Job | undefined)[]>().filter(n.isDefined)).is<Job[]>();
typeOf(a<(string | 1)[]>().filter<string>(n.isString)).is<string[]>();
typeOf(a<n.Guard<1>[]>().filter<n.Guard<1>>(a<n.Guard<n.Guard<1>>>())).is<n.Guard<1>[]>();
typeOf(a<readonly [1, 2]>().filter((item) => item > 1)).is<(1 | 2)[]>();
// @ts-expect-error not a function
jobs.filter('done');
// @ts-expect-error a callback for other items
jobs.filter((text: string) => text);

export function branches(list: Job[], test: (value: Job, index: number, array: Job[]) => unknown) {
  if (!list.every((job) => job.done)) typeOf(list).is<Job[]>();
  if (!list.every(negate((job) => job.done))) typeOf(list).is<Job[]>();
  if (!list.every(test)) typeOf(list).is<Job[]>();
}

export function generic<T, L extends T[]>(
  list: T[],
  own: L,
  test: (item: T) => boolean,
  guard: n.Guard<T>,
) {
  typeOf(list.filter(test)).is<T[]>();
  typeOf(list.filter((item) => test(item))).is<T[]>();
  typeOf(list.filter(negate(test))).is<T[]>();
  typeOf(list.filter(n.isString)).is<T[]>();
  typeOf(own.find(test)).is<T | undefined>();
  typeOf(a<unknown[]>().filter(guard)).is<T[]>();
}

export class Queue<T> extends Array<T> {
  override filter(test: (value: T, index: number, array: T[]) => unknown): Queue<T> {
    return Queue.from(super.filter(test));
  }
}
a<Queue<1>>() satisfies readonly number[];
