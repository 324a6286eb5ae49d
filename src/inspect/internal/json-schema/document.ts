import { need } from '../../../core/internal/misuse.js';
import type { Check } from '../../../core/internal/node.js';
import type { JsonSchema, JsonSchemaOptions } from '../../json-schema.js';
import { rowOf } from '../newer-copy.js';
import { DIALECTS, inDialect } from './dialects.js';
import { withRootInPlace } from './root.js';
import { SUBSETS } from './subsets.js';
import { writeSchemas } from './writer.js';

/** The whole schema of a guard, with its definitions, in the dialect of the target. */
export function documentOf(
  guard: Check,
  { target = 'draft-2020-12', unsupported, named, subset: provider }: JsonSchemaOptions,
): JsonSchema {
  const dialect = rowOf(DIALECTS, target);
  need(
    dialect,
    'toJsonSchema',
    `draft-2020-12, draft-07 or openapi-3.0 as the target, got ${target}`,
  );
  const subset = provider && rowOf(SUBSETS, provider);
  need(subset || !provider, 'toJsonSchema', `openai or anthropic as the subset, got ${provider}`);
  const { $schema, folder } = dialect;
  const isOpenApi = target === 'openapi-3.0';
  // A Schema Object of OpenAPI 3.0 cannot hold definitions, and a subset takes no rule beside a reference.
  const place = named ?? (isOpenApi || subset ? 'inline' : 'definitions');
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
  need(
    provider !== 'openai' || root.type === 'object',
    'toJsonSchema',
    'an object at the root for openai: put a union, a list or a single value under a key',
  );
  const schemas = Object.fromEntries(
    definitions.map(({ name, body }) => [name, inDialect(body, dialect, subset)]),
  );
  return {
    ...($schema && { $schema }),
    ...inDialect(root, dialect, subset),
    ...(isInComponents ? { components: { schemas } } : definitions.length && { [folder]: schemas }),
  };
}
