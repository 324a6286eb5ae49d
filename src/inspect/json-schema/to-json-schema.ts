import type { Guard } from '../../core/guard.js';
import { documentOf } from './internal/document.js';
import { sideOf } from './internal/sides.js';
import type { JsonSchema, JsonSchemaOptions } from './json-schema.js';

/**
 * The JSON Schema of a guard, or of what a converter reads or gives. A check that JSON Schema cannot
 * say throws a `TypeError` with its path, unless `unsupported` is `'open'`.
 *
 * @example
 * toJsonSchema(refine(isString, minLength(1))).minLength; // => 1
 * toJsonSchema(nullable(isNumber), { target: 'openapi-3.0' }); // => { type: 'number', nullable: true }
 */
export function toJsonSchema(
  guard: Guard<unknown> | { readonly '~convert': unknown },
  options: JsonSchemaOptions = {},
): JsonSchema {
  return documentOf(sideOf(guard, options.io), options);
}
