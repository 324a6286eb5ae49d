import type { JsonSchema } from '../json-schema.js';
import { anyOf, membersOf } from './any-of.js';
import { checksOnly, enumOfValues, familyOf, isSchema, typesOf, valuesOf } from './keywords.js';

/** Numbers as JavaScript writes them when they are keys. */
const INTEGER = '^(?:0|-?[1-9]\\d*)$';
const NUMBER = '^(?!-0$)-?(?:0|[1-9]\\d*)(?:\\.\\d*[1-9])?(?:e[+-]\\d+)?$';

/** A key's schema with its numbers as text. Bounds on a number have none, nor has a reference. */
export function keySchema(schema: JsonSchema): JsonSchema | undefined {
  const values = valuesOf(schema);
  if (values?.some((value) => typeof value === 'number'))
    return enumOfValues(values.map((value) => (typeof value === 'number' ? `${value}` : value)));
  const members = membersOf(schema);
  if (members[0] !== schema) {
    const keys = members.map(keySchema);
    return keys.every(isSchema) ? anyOf(keys) : undefined;
  }
  const types = typesOf(schema);
  if (!types.length && !values) return undefined;
  if (!types.map(familyOf).includes('number')) return schema;
  if (!checksOnly(schema, 'type')) return undefined;
  if (types.includes('string')) return { type: 'string' };
  return { type: 'string', pattern: types.includes('number') ? NUMBER : INTEGER };
}
