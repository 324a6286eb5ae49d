import * as S from 'sury';
import { marked, using, type Kit } from '../kit.js';

type Any = S.Schema<unknown, unknown>;

const FORMATS = { uuid: S.uuid, email: S.email, uri: S.uri, 'date-time': S.isoDateTime };

export const kit: Kit<Any> = {
  string: S.string,
  number: S.number,
  boolean: S.boolean,
  integer: S.integer,
  text: (least, most) => S.maxLength(S.minLength(S.string, least), most),
  format: (name) => FORMATS[name],
  literal: (...values) => (values.length > 1 ? S.union(values) : S.schema(values[0])),
  nullable: (item) => S.union([item, null]),
  array: (item) => S.array(item),
  record: (item) => S.record(item),
  object: (fields, strict) => {
    const loose = S.schema(marked<Any>(fields, (field) => S.optional(field)));
    return strict ? S.strict(loose) : loose;
  },
  tagged: (_, members) => S.union(members),
};

export const check = using(kit, (schema) => S.isInput(schema));
export const copy = Object.assign(
  using(kit, (schema) => S.parseOrThrow(schema)),
  { sharesContainers: true },
);
