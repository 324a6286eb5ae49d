import * as z from 'zod';
import { marked, using, type Check, type Copy, type Kit } from '../kit.js';

const FORMATS = {
  uuid: z.uuid,
  email: z.email,
  uri: z.url,
  'date-time': () => z.iso.datetime({ offset: true }),
};

export const kit: Kit<z.ZodType> = {
  string: z.string(),
  number: z.number(),
  boolean: z.boolean(),
  integer: z.int(),
  text: (least, most) => z.string().min(least).max(most),
  format: (name) => FORMATS[name](),
  literal: (...values) => (values.length > 1 ? z.enum(values) : z.literal(values[0])),
  nullable: (item) => z.nullable(item),
  array: (item) => z.array(item),
  record: (item) => z.record(z.string(), item),
  object: (fields, strict) =>
    (strict ? z.strictObject : z.object)(marked<z.ZodType>(fields, (field) => z.optional(field))),
  tagged: (key, members) => z.discriminatedUnion(key, members as never),
};

export const checkOf =
  (schema: z.ZodType): Check =>
  (value) =>
    z.validate(schema, value);
export const copyOf =
  (schema: z.ZodType): Copy =>
  (value) =>
    schema.parse(value);

export const check = using(kit, checkOf);
export const copy = using(kit, copyOf);
