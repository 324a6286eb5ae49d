import type { Guard } from '../core/guard.js';
import { isConverter } from '../core/internal/converter-node.js';
import { need, needGuard } from '../core/internal/misuse.js';
import { DIALECTS, inDialect } from './internal/json-schema/dialects.js';
import { withRootInPlace } from './internal/json-schema/root.js';
import { sideOf } from './internal/json-schema/sides.js';
import { writeSchemas } from './internal/json-schema/writer.js';
import { rowOf } from './internal/newer-copy.js';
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
  { target = 'draft-2020-12', unsupported, io = 'input', components }: JsonSchemaOptions = {},
): JsonSchema {
  const dialect = rowOf(DIALECTS, target);
  need(
    dialect,
    'toJsonSchema',
    `draft-2020-12, draft-07 or openapi-3.0 as the target, got ${target}`,
  );
  need(io === 'input' || io === 'output', 'toJsonSchema', `input or output as io, got ${io}`);
  const { $schema, folder } = dialect;
  const isOpenApi = target === 'openapi-3.0';
  const prefix = components ? '#/components/schemas/' : `#/${folder}/`;
  const written = writeSchemas(
    isConverter(guard) ? sideOf(guard, io) : needGuard(guard, 'toJsonSchema'),
    {
      isOpenApi,
      isOpen: unsupported === 'open',
      // A Schema Object of OpenAPI 3.0 cannot hold definitions, so it has as few as it can.
      definesNamed: !!components || !isOpenApi,
      prefix,
    },
  );
  const { root, definitions } = components ? written : withRootInPlace(written, prefix);
  const schemas = Object.fromEntries(
    definitions.map(({ name, body }) => [name, inDialect(body, dialect)]),
  );
  return {
    ...($schema && { $schema }),
    ...inDialect(root, dialect),
    ...(components ? { components: { schemas } } : definitions.length && { [folder]: schemas }),
  };
}
