import { need } from '../../../core/internal/misuse.js';
import type { Check } from '../../../core/internal/node.js';
import type { JsonSchema, JsonSchemaOptions } from '../json-schema.js';
import { DIALECTS, inDialect } from './dialects.js';
import { withRootInPlace } from './root.js';
import { withinSubset } from './strict-mode.js';
import { SUBSETS } from './subsets.js';
import { writeSchemas } from './writer.js';

function needOneOf(choices: readonly string[], value: string, option: string): void {
  const listed = `${choices.slice(0, -1).join(', ')} or ${choices[choices.length - 1]}`;
  need(choices.includes(value), 'toJsonSchema', `${listed} as ${option}, got ${value}`);
}

/**
 * The whole schema of a guard, with its definitions, in the dialect of the target. An adapter runs the
 * guard too, so its schema may leave rules out, unless `unsupported` says otherwise.
 */
export function documentOf(
  guard: Check,
  { target = 'draft-2020-12', unsupported, named, subset: provider }: JsonSchemaOptions,
  isForAdapter = false,
): JsonSchema {
  needOneOf(Object.keys(DIALECTS), target, 'the target');
  if (provider) needOneOf(Object.keys(SUBSETS), provider, 'the subset');
  const dialect = DIALECTS[target];
  const { $schema, folder } = dialect;
  const isOpenApi = target === 'openapi-3.0';
  // A Schema Object of OpenAPI 3.0 cannot hold definitions, and a subset takes no rule beside a reference.
  const place = named ?? (isOpenApi || provider ? 'inline' : 'definitions');
  needOneOf(['definitions', 'inline', 'components'], place, 'named');
  const isInComponents = place === 'components';
  const prefix = isInComponents ? '#/components/schemas/' : `#/${folder}/`;
  const written = writeSchemas(guard, {
    isOpenApi,
    isOpen: unsupported === 'open',
    runsRules: isForAdapter && !unsupported,
    definesNamed: place !== 'inline',
    prefix,
  });
  const placed = isInComponents ? written : withRootInPlace(written, prefix);
  const { root, definitions } = provider ? withinSubset(placed, provider, prefix) : placed;
  const schemas = Object.fromEntries(
    definitions.map(({ name, body }) => [name, inDialect(body, dialect)]),
  );
  return {
    ...($schema && { $schema }),
    ...inDialect(root, dialect),
    ...(isInComponents ? { components: { schemas } } : definitions.length && { [folder]: schemas }),
  };
}
