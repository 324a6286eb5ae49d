import * as n from 'narrowly';
import { marked, type Kit } from '../kit.js';

export const kit: Kit<n.Guard<unknown>> = {
  string: n.isString,
  number: n.isNumber,
  boolean: n.isBoolean,
  literal: n.literal,
  nullable: (item) => n.nullable(item),
  array: n.arrayOf,
  record: (item) => n.recordOf(n.isString, item),
  object: (fields, strict) => {
    const shape = marked<n.Guard<unknown>>(fields, n.optional);
    return strict ? n.strictObjectOf(shape) : n.objectOf(shape);
  },
  tagged: (_, members) => n.isUnion(...members),
  check: (guard) => guard,
};
