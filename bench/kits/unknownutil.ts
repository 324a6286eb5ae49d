import { is, type Predicate } from 'unknownutil';
import { marked, type Kit } from '../kit.js';

type Any = Predicate<unknown>;

export const kit: Kit<Any> = {
  string: is.String,
  number: is.Number,
  boolean: is.Boolean,
  literal: (...values) => (values.length > 1 ? is.LiteralOneOf(values) : is.LiteralOf(values[0])),
  nullable: (item) => is.UnionOf([item, is.Null]),
  array: (item) => is.ArrayOf(item),
  record: (item) => is.RecordOf(item),
  object: (fields, strict) => {
    const loose = is.ObjectOf(marked<Any>(fields, (field) => is.OptionalOf(field)));
    return strict ? is.StrictOf(loose) : loose;
  },
  tagged: (_, members) => is.UnionOf(members as [Any, ...Any[]]),
  check: (predicate) => predicate,
};
