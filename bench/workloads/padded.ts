import type { Kit, Schema } from '../contenders/kit.js';

type Fields = Record<string, unknown>;

/** A tagged union finds its member by the values that the member's tag takes. */
interface Pad {
  (value: never): unknown;
  readonly values?: readonly unknown[];
  readonly fields?: Record<string, Pad>;
}

const same: Pad = (value) => value;

const mapValues = (value: Fields, map: (item: never, key: string) => unknown): Fields =>
  Object.fromEntries(Object.entries(value).map(([key, item]) => [key, map(item as never, key)]));

const kit: Kit<Pad> = {
  string: same,
  number: same,
  boolean: same,
  integer: same,
  text: () => same,
  format: () => same,
  literal: (...values) => Object.assign((value: unknown) => value, { values }),
  nullable: (item) => (value) => (value === null ? null : item(value)),
  array: (item) => (value: never[]) => value.map(item),
  record: (item) => (value: Fields) => mapValues(value, item),
  object(fields) {
    const pad = (value: Fields): Fields => ({
      undeclared: 1,
      ...mapValues(value, (item, key) => (fields[key] ?? fields[`${key}?`]!)(item)),
    });
    return Object.assign(pad, { fields });
  },
  tagged: (key, members) => (value: Fields) =>
    members.find(({ fields }) => fields?.[key]?.values?.includes(value[key]))!(value as never),
};

/** A copy of a value that passes the schema, with an undeclared key in each of its objects. */
export const paddedCopy = (schema: Schema, value: unknown): unknown => schema(kit)(value as never);
