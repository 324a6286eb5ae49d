import * as z from 'zod';
import { marked, type Kit } from '../kit.js';

export const kit: Kit<z.ZodType> = {
  string: z.string(),
  number: z.number(),
  boolean: z.boolean(),
  literal: (...values) => (values.length > 1 ? z.enum(values) : z.literal(values[0])),
  nullable: (item) => z.nullable(item),
  array: (item) => z.array(item),
  record: (item) => z.record(z.string(), item),
  object: (fields, strict) =>
    (strict ? z.strictObject : z.object)(marked<z.ZodType>(fields, (field) => z.optional(field))),
  tagged: (key, members) => z.discriminatedUnion(key, members as never),
  check: (schema) => (value) => z.validate(schema, value),
};
