import * as n from 'narrowly';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare function same<Expected>(): <Actual>(
  value: Actual,
  ...wrong: Same<Actual, Expected> extends true ? [] : [never]
) => void;

interface User {
  id: number;
}
interface Filter {
  name?: string;
}

export function falsy(
  user: User | null,
  text: string | undefined,
  count: number | null,
  bit: 0 | 1,
) {
  if (n.isFalsy(user)) same<null>()(user);
  else same<User>()(user);
  if (n.isFalsy(text)) same<'' | undefined>()(text);
  else same<string>()(text);
  if (n.isFalsy(count)) same<number | null>()(count);
  else same<number>()(count);
  if (n.isFalsy(bit)) same<0>()(bit);
  else same<1>()(bit);
}

export function falsyAlone(count: number, flag: boolean, anything: unknown) {
  if (n.isFalsy(count)) same<number>()(count);
  else same<number>()(count);
  if (n.isFalsy(flag)) same<false>()(flag);
  else same<true>()(flag);
  if (n.isFalsy(anything)) same<false | number | 0n | '' | null | undefined>()(anything);
  n.assertIsFalsy(flag);
  same<false>()(flag);
}

export const orElse = <T>(value: T | undefined, other: T): T => (n.isFalsy(value) ? other : value);

export function empty(
  list: string[],
  either: string | readonly number[] | null,
  filter: Filter | number,
  totals: Record<string, number>,
  pair: [1, 2] | [],
) {
  if (n.isEmpty(list)) list.push('a');
  else same<string[]>()(list);
  if (n.isEmpty(either)) same<'' | readonly number[]>()(either);
  else same<string | readonly number[] | null>()(either);
  if (n.isEmpty(filter)) filter.name = 'a';
  else same<Filter | number>()(filter);
  if (n.isEmpty(totals)) totals['all'] = 0;
  else same<number | undefined>()(totals['all']);
  if (n.isEmpty(pair)) same<0>()(pair.length);
  n.assertIsEmpty(either);
  same<'' | readonly number[]>()(either);
}

export const sizeOf = <T>(list: T[]): number => (n.isEmpty(list) ? list.length : list.length);

export function lists(mixed: (User | 'a' | '' | null)[], texts: (string | Set<1> | 1)[]) {
  same<('' | null)[]>()(mixed.filter(n.isFalsy));
  same<('' | Set<1>)[]>()(texts.filter(n.isEmpty));
}

export function composed(value: unknown, either: number | string[] | null) {
  const isRow = n.objectOf({ off: n.isFalsy, none: n.isEmpty, at: n.isElement });
  if (isRow(value)) {
    same<false | number | 0n | '' | null | undefined>()(value.off);
    same<n.ElementLike>()(value.at);
  }
  if (!n.isUnion(n.isFalsy, n.isEmpty)(either)) same<number | string[]>()(either);
}

export function deep(user: User | null, list: number[]) {
  if (n.isDeepEqual(user, { id: 1 })) same<string>()(user.id.toFixed());
  else same<User | null>()(user);
  if (n.isDeepEqual(list, [1, 2])) same<number>()(list.reduce((a, b) => a + b, 0));
  else same<number[]>()(list);
}
