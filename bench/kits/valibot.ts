import * as v from 'valibot';
import { marked, type Kit } from '../kit.js';

export const kit: Kit<v.GenericSchema> = {
  string: v.string(),
  number: v.number(),
  boolean: v.boolean(),
  literal: (...values) => (values.length > 1 ? v.picklist(values) : v.literal(values[0]!)),
  nullable: (item) => v.nullable(item),
  array: (item) => v.array(item),
  record: (item) => v.record(v.string(), item),
  object: (fields, strict) => {
    const entries = marked<v.GenericSchema>(fields, (field) => v.optional(field));
    return strict ? v.strictObject(entries) : v.object(entries);
  },
  tagged: (key, members) => v.variant(key, members as never),
  check: (schema) => (value) => v.is(schema, value),
};
