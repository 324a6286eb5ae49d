import type { JsonSchema } from '../../json-schema.js';
import { anyOf } from './any-of.js';
import {
  enumOfValues,
  familyOf,
  hasOnly,
  isSchema,
  listOf,
  typesOf,
  valuesOf,
  withoutAnnotations,
} from './keywords.js';

/** Numbers as JavaScript writes them when they are keys. */
const INTEGER = '^(?:0|-?[1-9]\\d*)$';
const NUMBER = '^(?!-0$)-?(?:0|[1-9]\\d*)(?:\\.\\d*[1-9])?(?:e[+-]\\d+)?$';

/** A key's schema with its numbers as text. Bounds on a number have none, nor has a reference. */
export function keySchema(schema: JsonSchema): JsonSchema | undefined {
  const values = valuesOf(schema);
  if (values?.some((value) => typeof value === 'number'))
    return enumOfValues(values.map((value) => (typeof value === 'number' ? `${value}` : value)));
  if (schema.anyOf && hasOnly(schema, 'anyOf')) {
    const members = listOf(schema.anyOf).filter(isSchema).map(keySchema);
    return members.every(isSchema) ? anyOf(members) : undefined;
  }
  const types = typesOf(schema);
  if (!types.length && !values) return undefined;
  if (!types.map(familyOf).includes('number')) return schema;
  if (!hasOnly(withoutAnnotations(schema), 'type')) return undefined;
  if (types.includes('string')) return { type: 'string' };
  return { type: 'string', pattern: types.includes('number') ? NUMBER : INTEGER };
}
