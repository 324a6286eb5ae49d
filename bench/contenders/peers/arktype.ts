import { type, type Type } from 'arktype';
import { using, type Kit } from '../kit.js';

const KEYWORDS = { uuid: 'uuid', email: 'email', uri: 'url', 'date-time': 'date.iso' };

export const kit: Kit<Type> = {
  string: type.string,
  number: type.number,
  boolean: type.boolean,
  integer: type('number.integer'),
  text: (least, most) => type.string.atLeastLength(least).atMostLength(most),
  format: (name) => type.raw(`string.${KEYWORDS[name]}`),
  literal: (...values) => type.enumerated(...values),
  nullable: (item) => item.or(type.null),
  array: (item) => item.array(),
  record: (item) => type.raw({ '[string]': item }),
  object: (fields, strict) => type.raw(strict ? { ...fields, '+': 'reject' } : fields),
  tagged: (_, members) => type.or(...(members as [Type, Type])),
};

export const check = using(kit, (schema) => schema.allows);
