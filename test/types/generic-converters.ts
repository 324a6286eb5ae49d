// Generic helpers as programs write them. `test/convert/generic-helpers.test.ts` runs them.
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import type { Converted, Converter, ConverterShape, Convertible, Encoded } from 'narrowly/convert';

// 1. A page of items.
export const pageOf = <C extends Convertible>(item: C) =>
  c.toObjectOf({ items: c.toArrayOf(item), total: c.toInteger, next: c.toNullish(c.toText) });

export const itemsIn = <C extends Convertible>(json: unknown, item: C): Converted<C>[] =>
  c.convert(json, pageOf(item)).items;

// 2. Blank as missing.
export const blankAsMissing = <C extends Convertible>(converter: C) =>
  c.pipe(
    c.transform(
      n.isUnknown,
      (value) => (value === '' ? undefined : value),
      (value) => value,
    ),
    converter,
  );

// 3. A patch with an id.
export const patchOf = <T extends object>(record: Converter<T>) =>
  n.extend(n.partial(record), { id: c.toInteger });

export const idOf = <T extends object>(body: unknown, record: Converter<T>): number =>
  c.convert(body, patchOf(record)).id;

// 4. An envelope, and what is in it.
export const envelopeOf = <C extends Convertible>(data: C) =>
  c.toObjectOf({ data, sent: c.toDate });

export const unwrapped = <C extends Convertible>(data: C) =>
  c.transform(envelopeOf(data), (envelope) => envelope.data);

// 5. A result that is told apart by a tag.
export const resultOf = <C extends Convertible>(data: C) =>
  c.toUnion(
    c.toObjectOf({ ok: n.literal(true), data }),
    c.toObjectOf({ ok: n.literal(false), error: c.toText }),
  );

export function dataIn<C extends Convertible>(json: unknown, data: C): Converted<C> {
  const result = c.convert(json, resultOf(data));
  if (result.ok) return result.data;
  throw Error(result.error);
}

// 6. A rule on a value of any type.
export const filled = <T>(converter: Converter<T>): Converter<T> =>
  c.pipe(converter, (value) => value !== null);

export const worded = <T>(converter: Converter<T>, message: string): Converter<T> =>
  c.pipe(
    converter,
    n.withMessage((value) => value !== null, message),
  );

// 7. A list that a query may repeat or join with commas.
export const listOf = <C extends Convertible>(item: C) =>
  c.pipe(c.toUnion(c.splitBy(',', item), c.toArrayOf(item)), n.uniqueItems, n.isNonEmptyArray);

export const firstIn = <C extends Convertible>(query: unknown, item: C): Converted<C> =>
  c.convert(query, listOf(item))[0];

// 8. A shape with timestamps.
export const withTimestamps = <S extends ConverterShape>(shape: S) =>
  c.toObjectOf({ ...shape, createdAt: c.toDate });

export const rowsIn = <S extends ConverterShape>(rows: unknown, shape: S) =>
  c.convert(rows, c.toArrayOf(withTimestamps(shape)));

// 9. A range, with a rule across its keys.
export const rangeOf = <C extends Convertible<number | Date>>(bound: C) =>
  c.pipe(c.toObjectOf({ from: bound, to: bound }), ({ from, to }) => from <= to);

// 10. A value that is kept as text, as in `localStorage`.
export class Setting<C extends Convertible> {
  text: string | undefined;

  constructor(
    private readonly converter: C,
    private readonly usual: Converted<C>,
  ) {}

  get(): Converted<C> {
    return c.convert(this.text, c.withFallback(c.fromJson(this.converter), this.usual));
  }

  set(value: Converted<C>): void {
    this.text = c.encode(value, c.fromJson(this.converter));
  }
}

// And a tree of any value, and a list to send.
export type Tree<T> = { value: T; children: Tree<T>[] };

export function treeOf<T>(value: Converter<T>): Converter<Tree<T>> {
  const toTree: Converter<Tree<T>> = c.toObjectOf({
    value,
    children: c.toArrayOf(c.toLazy(() => toTree)),
  });
  return toTree;
}

export const encodeAll = <C extends Convertible>(values: Converted<C>[], item: C): Encoded<C>[] =>
  c.encode(values, c.toArrayOf(item));
