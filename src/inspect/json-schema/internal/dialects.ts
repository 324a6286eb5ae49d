import type { JsonSchema, JsonSchemaOptions } from '../json-schema.js';
import { typesApart } from './any-of.js';
import { checksOnly, mapInner, typesOf, without } from './keywords.js';
import { asOpenApi, referenceApart } from './open-api.js';

type Target = NonNullable<JsonSchemaOptions['target']>;

interface Dialect {
  readonly $schema: string | undefined;
  readonly folder: string;
  /** Rewrites one schema from draft 2020-12. Those inside it are rewritten already. */
  readonly rewrite: (schema: JsonSchema) => JsonSchema;
}

/**
 * Anthropic's package drops the `items` beside a list of types. Draft-07 keeps the list for Fastify,
 * whose validator would wrap `null` in an array while it tried the members of an `anyOf`.
 */
const withArrayApart = (schema: JsonSchema): JsonSchema =>
  Array.isArray(schema.type) && 'items' in schema ? typesApart(schema, typesOf(schema)) : schema;

function asDraft07(schema: JsonSchema): JsonSchema {
  const { $ref, prefixItems, items } = schema;
  const tupled = prefixItems
    ? {
        ...without(schema, 'prefixItems'),
        items: prefixItems,
        ...(items !== undefined && { additionalItems: items }),
      }
    : schema;
  return $ref && !checksOnly(schema, '$ref') ? referenceApart(tupled) : tupled;
}

export const DIALECTS: Readonly<Record<Target, Dialect>> = {
  'draft-2020-12': {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    folder: '$defs',
    rewrite: withArrayApart,
  },
  'draft-07': {
    $schema: 'http://json-schema.org/draft-07/schema#',
    folder: 'definitions',
    rewrite: asDraft07,
  },
  'openapi-3.0': { $schema: undefined, folder: 'definitions', rewrite: asOpenApi },
};

/** A schema in a dialect. It is a tree of new objects, because frameworks change what they get. */
export const inDialect = (schema: JsonSchema, dialect: Dialect): JsonSchema =>
  dialect.rewrite(mapInner(schema, (inner) => inDialect(inner, dialect)));
