import type { JsonSchema } from '../json-schema.js';
import { allOf } from './all-of.js';
import { anyOf } from './any-of.js';
import {
  hasAny,
  isAnnotation,
  isNothing,
  isSchema,
  listOf,
  schemasIn,
  typesOf,
  where,
  without,
  withoutAnnotations,
} from './keywords.js';

// A subset closes each shape, and has no `allOf`. So what stands beside a union has to go into each
// of its members, or the two would shut out each other's keys.

const isOfContainer = (schema: JsonSchema): boolean =>
  typesOf(schema).some((type) => type === 'object' || type === 'array');

/** Whether a provider takes these keywords beside the members of a union, or beside a reference. */
function mayStandBeside(keywords: JsonSchema, members: readonly JsonSchema[]): boolean {
  if (hasAny(keywords, 'properties', 'items', 'additionalProperties')) return false;
  if (!keywords.type) return !hasAny(keywords, 'not', 'allOf');
  const isOfThatType = ({ type, allOf }: JsonSchema): boolean => type === keywords.type && !allOf;
  return !isOfContainer(keywords) || members.every(isOfThatType);
}

/** Two tags that differ leave a key that is required and can have no value. */
const isPossible = ({ properties, required }: JsonSchema): boolean =>
  !isSchema(properties) ||
  !schemasIn(listOf(required).map((key) => properties[String(key)])).some(isNothing);

/** The schema as a bare union, where it is one with more beside it. `count` is called for each member. */
export function withUnionsMerged(schema: JsonSchema, count: () => void): JsonSchema {
  const parts = [without(withoutAnnotations(schema), 'allOf'), ...schemasIn(schema.allOf)];
  const union = parts.find((part) => part.anyOf);
  if (!union) return schema;
  const members = schemasIn(union.anyOf);
  if (union === parts[0] && !schema.allOf && mayStandBeside(schema, members)) return schema;
  const others = parts.map((part) => (part === union ? without(part, 'anyOf') : part));
  const merged = members.map((member) => {
    count();
    return withUnionsMerged(allOf([...others, member]), count);
  });
  return { ...anyOf(merged.filter(isPossible)), ...where(schema, isAnnotation) };
}

/** The reference in a schema that has only rules beside it, if those cannot stay there. */
export function ruledReferenceIn(schema: JsonSchema): JsonSchema | undefined {
  const [reference, ...more] = schemasIn(schema.allOf);
  if (!reference?.$ref || more.length || hasAny(schema, 'properties', 'items')) return undefined;
  return mayStandBeside(schema, [reference]) ? undefined : reference;
}
