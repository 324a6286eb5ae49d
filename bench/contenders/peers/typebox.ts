import { Type, type TSchema } from 'typebox';
import { Compile } from 'typebox/compile';
import { marked, using, type Kit } from '../kit.js';

export const kit: Kit<TSchema> = {
  string: Type.String(),
  number: Type.Number(),
  boolean: Type.Boolean(),
  integer: Type.Integer(),
  text: (minLength, maxLength) => Type.String({ minLength, maxLength }),
  format: (format) => Type.String({ format }),
  literal: (...values) => (values.length > 1 ? Type.Enum(values) : Type.Literal(values[0]!)),
  nullable: (item) => Type.Union([item, Type.Null()]),
  array: (item) => Type.Array(item),
  record: (item) => Type.Object({}, { additionalProperties: item }),
  object: (fields, strict) =>
    Type.Object(
      marked<TSchema>(fields, (field) => Type.Optional(field)),
      strict ? { additionalProperties: false } : {},
    ),
  tagged: (_, members) => Type.Union(members),
};

export const check = using(kit, (schema) => {
  const validator = Compile(schema);
  return (value: unknown) => validator.Check(value);
});
