import type { Kit, Schema } from '../contenders/kit.js';

type Fields = Record<string, unknown>;

/** A tagged union finds its member by the values that the member's tag takes. */
interface Part {
  (value: never): unknown;
  readonly values?: readonly unknown[];
  readonly fields?: Record<string, Part>;
}

const same: Part = (value) => value;

const kitAdding = (extra: Fields): Kit<Part> => ({
  string: same,
  number: same,
  boolean: same,
  integer: same,
  text: () => same,
  format: () => same,
  literal: (...values) => Object.assign((value: unknown) => value, { values }),
  nullable: (item) => (value) => (value === null ? null : item(value)),
  array: (item) => (value: never[]) => value.map(item),
  record: (item) => (value: Record<string, never>) =>
    Object.fromEntries(Object.entries(value).map(([key, one]) => [key, item(one)])),
  object(fields) {
    function partOf(value: Record<string, never>): Fields {
      const part = { ...extra };
      for (const [key, item] of Object.entries(value)) {
        const field = fields[key] ?? fields[`${key}?`];
        if (field) part[key] = field(item);
      }
      return part;
    }
    return Object.assign(partOf, { fields });
  },
  tagged: (key, members) => (value: Fields) =>
    members.find(({ fields }) => fields?.[key]?.values?.includes(value[key]))!(value as never),
});

/** What a schema declares of a value that passes it, with `extra` added to each of its objects. */
export const declaredPart = (schema: Schema, value: unknown, extra: Fields = {}): unknown =>
  schema(kitAdding(extra))(value as never);
