import * as n from 'narrowly';
import { a, proved, typeOf } from './exact.js';

type User = { id: number };
type Id = n.Brand<string, 'Id'>;

typeOf(a<(string | 0 | false | null | User)[]>().filter(n.isTruthy)).is<(string | User)[]>();
typeOf(a<readonly ('' | 'a' | boolean)[]>().find(n.isTruthy)).is<'a' | true | undefined>();
export const compact = <T>(list: (T | undefined)[]): T[] => list.filter(n.isTruthy);
export const orElse = <T>(x: T | undefined, other: T): T => (n.isTruthy(x) ? x : other);
typeOf(proved(n.arrayOf(n.isTruthy))).is<(string | number | bigint | true | symbol | object)[]>();

export function truthy(x: string | User | null, y: '' | 'a' | boolean, id: Id | 1, u: unknown) {
  if (n.isTruthy(x)) x satisfies string | User;
  else typeOf(x).is<string | null>();
  if (n.isTruthy(y)) typeOf(y).is<'a' | true>();
  else typeOf(y).is<'' | false>();
  if (!n.isTruthy(id)) typeOf(id).is<Id>();
  if (!n.isTruthy(u)) typeOf(u).is<unknown>();
  const box = a<{ a: string } | 1>();
  if (!n.objectOf({ a: n.isTruthy })(box)) typeOf(box).is<{ a: string } | 1>();
  const count = a<number | undefined>();
  n.assertIsTruthy(count);
  typeOf(count).is<number>();
}

export function filled(
  map: ReadonlyMap<string, 1> | 1,
  set: Set<1> | 1,
  user: User | 1,
  list: string | User[] | 1,
  texts: string[] | 1,
) {
  if (n.isNonEmptyMap(map)) typeOf(map.get('')).is<1 | undefined>();
  else typeOf(map).is<ReadonlyMap<string, 1> | 1>();
  if (n.isNonEmptySet(set)) set satisfies Set<1>;
  else typeOf(set).is<Set<1> | 1>();
  if (n.isNonEmptyObject(user)) typeOf(user.id).is<number>();
  else typeOf(user).is<User | 1>();
  if (n.isArrayLike(list)) typeOf(list[0]).is<string | User | undefined>();
  if (!n.areGuids(texts)) typeOf(texts).is<string[] | 1>();
  if (!n.areInternetEmails(texts)) typeOf(texts).is<string[] | 1>();
  const kept = a<ReadonlySet<1> | undefined>();
  n.assertIsNonEmptySet(kept);
  typeOf(kept).is<ReadonlySet<1>>();
}

// With no library that declares the web classes, their outlines stand in.
const isUpload = n.objectOf({
  blob: n.isBlob,
  file: n.isFile,
  form: n.isFormData,
  query: n.isUrlSearchParams,
});
typeOf(proved(isUpload)).is<{
  blob: n.BlobLike;
  file: n.FileLike;
  form: n.FormDataLike;
  query: n.UrlSearchParamsLike;
}>();
typeOf(proved(n.refine(n.isFile, n.maxSize(100)))).is<n.FileLike>();
