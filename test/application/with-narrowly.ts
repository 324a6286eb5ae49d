import * as n from 'narrowly';

export const user = n.objectOf({
  id: n.isInteger,
  email: n.isEmail,
  name: n.isNonEmptyString,
  role: n.literal('admin', 'member'),
  tags: n.refine(n.arrayOf(n.isNonBlankString), n.maxLength(5)),
  address: n.optional(
    n.strictObjectOf({ city: n.isNonEmptyString, zip: n.refine(n.isString, n.matches(/\d+/)) }),
  ),
});
export const search = n.refine(
  n.strictObjectOf({ from: n.isIsoDate, to: n.isIsoDate }),
  ({ from, to }) => from <= to,
);
export const scores = n.recordOf(n.isUuid, n.isFinite);
export const patch = n.partial(n.omit(user, ['id']));
export const event = n.isUnion(
  n.objectOf({ type: n.literal('joined'), user }),
  n.objectOf({ type: n.literal('left'), id: n.isInteger }),
);

export type Schema<T = unknown> = n.Guard<T>;
export type Output<S> = n.Infer<S>;
export const read = n.parse;
export const standard = n.toStandardSchema;
export const pageOf = <S extends Schema>(item: S) =>
  n.objectOf({ total: n.isInteger, first: item });
export const listOf = <T>(item: Schema<T>) => n.arrayOf(item);

// What a direct call gives has to be nameable in a declaration file too.
export const emailIn = (value: string | number) => (n.isEmail(value) ? value : undefined);
export const pairIn = (value: [number, number] | null) =>
  n.areIntegers(value) ? value : undefined;
export const wholeIn = <V>(value: V) => (n.isInteger(value) ? value : undefined);
export const notText = n.not(n.isString);
export const { isNonEmptyArray, isEmptyArray, isEqual, isSet, assertIsRecord, extend, pick } = n;
export const stamped = <T extends object>(guard: n.Guard<T>) =>
  n.partial(n.extend(guard, { at: n.isDate }));
export const keyed = <K extends string>(key: K) => n.hasKey(key);
