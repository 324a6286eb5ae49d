import * as S from 'sury';
import { marked, type Kit } from '../kit.js';

type Any = S.Schema<unknown, unknown>;

export const kit: Kit<Any> = {
  string: S.string,
  number: S.number,
  boolean: S.boolean,
  literal: (...values) => (values.length > 1 ? S.union(values) : S.schema(values[0])),
  nullable: (item) => S.union([item, null]),
  array: (item) => S.array(item),
  record: (item) => S.record(item),
  object: (fields, strict) => {
    const loose = S.schema(marked<Any>(fields, (field) => S.optional(field)));
    return strict ? S.strict(loose) : loose;
  },
  tagged: (_, members) => S.union(members),
  check: (schema) => S.isInput(schema),
};
