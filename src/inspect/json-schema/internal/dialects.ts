import type { JsonSchema, JsonSchemaOptions } from '../json-schema.js';
import { typesApart } from './any-of.js';
import { asJson, checksOnly, isSchema, typesOf, without } from './keywords.js';
import { asOpenApi, referenceApart } from './open-api.js';
import { inSubset, type Subset } from './subsets.js';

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
export function inDialect(schema: JsonSchema, dialect: Dialect, subset?: Subset): JsonSchema {
  const inner = (value: unknown): unknown =>
    isSchema(value) ? inDialect(value, dialect, subset) : value;

  function copy(keyword: string, value: unknown): unknown {
    switch (keyword) {
      case 'items':
      case 'prefixItems':
      case 'additionalProperties':
      case 'propertyNames':
      case 'contains':
      case 'allOf':
      case 'anyOf':
      case 'oneOf':
      case 'not':
      case 'if':
      case 'then':
      case 'else':
        return Array.isArray(value) ? value.map(inner) : inner(value);
      case 'properties':
      case 'patternProperties':
        return isSchema(value) ? mapValues(value, (_, field) => inner(field)) : value;
      default:
        return typeof value === 'object' || typeof value === 'bigint' ? asJson(value) : value;
    }
  }

  return dialect.rewrite(mapValues(subset ? inSubset(schema, subset) : schema, copy));
}

const mapValues = (object: JsonSchema, map: (key: string, value: unknown) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(key, value)]));
