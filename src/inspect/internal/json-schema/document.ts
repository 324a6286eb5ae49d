import { need } from '../../../core/internal/misuse.js';
import type { Check } from '../../../core/internal/node.js';
import type { JsonSchema, JsonSchemaOptions } from '../../json-schema.js';
import { rowOf } from '../newer-copy.js';
import { DIALECTS, inDialect } from './dialects.js';
import { withRootInPlace } from './root.js';
import { writeSchemas } from './writer.js';

/** The whole schema of a guard, with its definitions, in the dialect of the target. */
export function documentOf(
  guard: Check,
  { target = 'draft-2020-12', unsupported, named }: JsonSchemaOptions,
): JsonSchema {
  const dialect = rowOf(DIALECTS, target);
  need(
    dialect,
    'toJsonSchema',
    `draft-2020-12, draft-07 or openapi-3.0 as the target, got ${target}`,
  );
  const { $schema, folder } = dialect;
  const isOpenApi = target === 'openapi-3.0';
  // A Schema Object of OpenAPI 3.0 cannot hold definitions, so it has as few as it can.
  const place = named ?? (isOpenApi ? 'inline' : 'definitions');
  need(
    ['definitions', 'inline', 'components'].includes(place),
    'toJsonSchema',
    `definitions, inline or components as named, got ${place}`,
  );
  const isInComponents = place === 'components';
  const prefix = isInComponents ? '#/components/schemas/' : `#/${folder}/`;
  const written = writeSchemas(guard, {
    isOpenApi,
    isOpen: unsupported === 'open',
    definesNamed: place !== 'inline',
    prefix,
  });
  const { root, definitions } = isInComponents ? written : withRootInPlace(written, prefix);
  const schemas = Object.fromEntries(
    definitions.map(({ name, body }) => [name, inDialect(body, dialect)]),
  );
  return {
    ...($schema && { $schema }),
    ...inDialect(root, dialect),
    ...(isInComponents ? { components: { schemas } } : definitions.length && { [folder]: schemas }),
  };
}
