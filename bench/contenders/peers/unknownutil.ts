import { is, type Predicate } from 'unknownutil';
import { EMAIL_REGEX, ISO_TIMESTAMP_REGEX, UUID_REGEX } from 'valibot';
import { marked, using, type Format, type Kit } from '../kit.js';

type Any = Predicate<unknown>;

// It has no formats or rules, so its users write these themselves. The patterns are valibot's.
const FORMATS: Record<Format, Any> = {
  uuid: (value): value is string => is.String(value) && UUID_REGEX.test(value),
  email: (value): value is string => is.String(value) && EMAIL_REGEX.test(value),
  uri: (value): value is string => is.String(value) && URL.canParse(value),
  'date-time': (value): value is string => is.String(value) && ISO_TIMESTAMP_REGEX.test(value),
};

export const kit: Kit<Any> = {
  string: is.String,
  number: is.Number,
  boolean: is.Boolean,
  integer: Number.isInteger as Any,
  text:
    (least, most) =>
    (value): value is string =>
      is.String(value) && value.length >= least && value.length <= most,
  format: (name) => FORMATS[name],
  literal: (...values) => (values.length > 1 ? is.LiteralOneOf(values) : is.LiteralOf(values[0])),
  nullable: (item) => is.UnionOf([item, is.Null]),
  array: (item) => is.ArrayOf(item),
  record: (item) => is.RecordOf(item),
  object: (fields, strict) => {
    const loose = is.ObjectOf(marked<Any>(fields, (field) => is.OptionalOf(field)));
    return strict ? is.StrictOf(loose) : loose;
  },
  tagged: (_, members) => is.UnionOf(members as [Any, ...Any[]]),
};

export const check = using(kit, (predicate) => predicate);
