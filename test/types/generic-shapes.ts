// Until `G` is known, the compiler cannot tell whether a key that holds it is optional.
import * as n from 'narrowly';
import { objectOf, refine, type Guard, type Infer } from 'narrowly';
import { proved, typeOf } from './exact.js';

const filled = <G extends Guard<unknown>>(guard: G) =>
  refine(objectOf({ data: n.nullable(guard) }), (box) => box.data !== null);
typeOf(proved(filled(n.isEmail))).is<{ data: string | null }>();
typeOf(proved(filled(n.optional(n.isString)))).is<{ data?: string | null | undefined }>();

export const others = <G extends Guard<unknown>>(guard: G) => [
  refine(objectOf({ data: n.optional(guard), id: n.isInteger }), (box) => !box.data || box.id > 0),
  refine(n.strictObjectOf({ data: n.isUnion(guard, n.isString) }), ({ data }) => data !== ''),
  // @ts-expect-error no such key
  refine(objectOf({ data: n.nullable(guard) }), (box) => box.date !== null),
];

export const read = <G extends Guard<unknown>>(guard: G, input: unknown): Infer<G> | null =>
  n.parse(input, objectOf({ data: n.nullable(guard) })).data;
