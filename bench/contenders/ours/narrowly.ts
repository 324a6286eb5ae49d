import * as n from 'narrowly';
import { marked, using, type Kit } from '../kit.js';

const FORMATS = { uuid: n.isUuid, email: n.isEmail, uri: n.isUrl, 'date-time': n.isIsoDateTime };

export const kit: Kit<n.Guard<unknown>> = {
  string: n.isString,
  number: n.isNumber,
  boolean: n.isBoolean,
  integer: n.isInteger,
  text: (least, most) => n.refine(n.isString, n.minLength(least), n.maxLength(most)),
  format: (name) => FORMATS[name],
  literal: n.literal,
  nullable: (item) => n.nullable(item),
  array: n.arrayOf,
  record: (item) => n.recordOf(n.isString, item),
  object: (fields, strict) => {
    const shape = marked<n.Guard<unknown>>(fields, n.optional);
    return strict ? n.strictObjectOf(shape) : n.objectOf(shape);
  },
  tagged: (_, members) => n.isUnion(...members),
};

export const check = using(kit, (guard) => guard);
