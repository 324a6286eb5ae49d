import * as v from 'valibot';
import { marked, using, type Kit } from '../kit.js';

const FORMATS = {
  uuid: v.pipe(v.string(), v.uuid()),
  email: v.pipe(v.string(), v.email()),
  uri: v.pipe(v.string(), v.url()),
  'date-time': v.pipe(v.string(), v.isoTimestamp()),
};

export const kit: Kit<v.GenericSchema> = {
  string: v.string(),
  number: v.number(),
  boolean: v.boolean(),
  integer: v.pipe(v.number(), v.integer()),
  text: (least, most) => v.pipe(v.string(), v.minLength(least), v.maxLength(most)),
  format: (name) => FORMATS[name],
  literal: (...values) => (values.length > 1 ? v.picklist(values) : v.literal(values[0]!)),
  nullable: (item) => v.nullable(item),
  array: (item) => v.array(item),
  record: (item) => v.record(v.string(), item),
  object: (fields, strict) => {
    const entries = marked<v.GenericSchema>(fields, (field) => v.optional(field));
    return strict ? v.strictObject(entries) : v.object(entries);
  },
  tagged: (key, members) => v.variant(key, members as never),
};

export const check = using(kit, (schema) => (value: unknown) => v.is(schema, value));
export const copy = using(kit, (schema) => (value: unknown) => v.parse(schema, value));
