import { type, type Type } from 'arktype';
import type { Kit } from '../kit.js';

export const kit: Kit<Type> = {
  string: type.string,
  number: type.number,
  boolean: type.boolean,
  literal: (...values) => type.enumerated(...values),
  nullable: (item) => item.or(type.null),
  array: (item) => item.array(),
  record: (item) => type.raw({ '[string]': item }),
  object: (fields, strict) => type.raw(strict ? { ...fields, '+': 'reject' } : fields),
  tagged: (_, members) => type.or(...(members as [Type, Type])),
  check: (schema) => schema.allows,
};
