import * as c from 'narrowly/convert';
import { marked, using, type Copy, type Kit } from '../kit.js';
import { kit as guards } from './narrowly.js';

/** Its leaves are guards, so like the peers it coerces nothing. */
export const kit: Kit<c.Convertible> = {
  ...guards,
  nullable: (item) => c.toNullable(item),
  array: (item) => c.toArrayOf(item),
  record: (item) => c.toRecordOf(guards.string as c.Convertible<string>, item),
  object: (fields, strict) =>
    c.toObjectOf(marked<c.Convertible>(fields, c.toOptional), {
      unknownKeys: strict ? 'refuse' : 'strip',
    }),
  tagged: (_, members) => c.toUnion(...members),
};

export const copyOf =
  (converter: c.Convertible): Copy =>
  (value) =>
    c.convert(value, converter);

export const copy = using(kit, copyOf);
