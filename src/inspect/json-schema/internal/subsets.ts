import type { JsonSchema, JsonSchemaOptions } from '../json-schema.js';
import {
  asJson,
  hasAny,
  hasOnly,
  isSchema,
  listOf,
  takesNull,
  where,
  without,
} from './keywords.js';
import { ruledReferenceIn } from './merged-unions.js';

/** What a provider of language models documents for its strict mode, beyond `STRUCTURE`. */
interface Subset {
  readonly keywords: readonly string[];
  readonly moreFormats: readonly string[];
  readonly greatestMinItems: number;
  readonly wantsEveryKey: boolean;
}

export const SUBSETS: Readonly<Record<NonNullable<JsonSchemaOptions['subset']>, Subset>> = {
  openai: {
    keywords: [
      'minimum',
      'maximum',
      'exclusiveMinimum',
      'exclusiveMaximum',
      'multipleOf',
      'maxItems',
    ],
    moreFormats: [],
    greatestMinItems: Infinity,
    wantsEveryKey: true,
  },
  anthropic: {
    keywords: ['default'],
    moreFormats: ['uri'],
    greatestMinItems: 1,
    wantsEveryKey: false,
  },
};

/** Without these a schema would lose its shape, so they stay, even where a provider refuses them. */
const STRUCTURE = [
  'type',
  'enum',
  'const',
  'anyOf',
  '$ref',
  'properties',
  'required',
  'additionalProperties',
  'items',
  'prefixItems',
  'title',
  'description',
];

const FORMATS = [
  'date-time',
  'time',
  'date',
  'duration',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'uuid',
];

/** A lookaround, a word boundary or a reference to a group. */
const ADVANCED_PATTERN = /\(\?<?[=!]|\\[bBk1-9]/;

function stays(keyword: string, schema: JsonSchema, subset: Subset): boolean {
  switch (keyword) {
    case 'format':
      return [...FORMATS, ...subset.moreFormats].includes(String(schema.format));
    case 'pattern':
      return !ADVANCED_PATTERN.test(String(schema.pattern));
    case 'minItems':
      return Number(schema.minItems) <= subset.greatestMinItems;
    case 'allOf':
    case 'oneOf':
    case 'not':
      // With no type or values beside them, these are all that the schema says.
      return !hasAny(schema, 'type', 'enum', 'const');
    default:
      return STRUCTURE.includes(keyword) || subset.keywords.includes(keyword);
  }
}

/** Whether a model that has to send this key can do so without making a value up. */
const hasNeutralValue = (field: unknown): boolean =>
  isSchema(field) &&
  ('default' in field || takesNull(field) || listOf(field.anyOf).some(hasNeutralValue));

function closed(schema: JsonSchema, { wantsEveryKey }: Subset): JsonSchema {
  const { properties } = schema;
  if (!isSchema(properties)) return schema;
  const demanded = new Set(listOf(schema.required));
  const required = Object.keys(properties).filter(
    (key) => demanded.has(key) || hasNeutralValue(properties[key]),
  );
  return { additionalProperties: false, ...schema, ...(wantsEveryKey && { required }) };
}

/**
 * One schema within a subset, but for those inside it. What the subset lacks goes into the
 * description, where the model still reads it; the guard is what enforces it.
 */
export function inSubset(schema: JsonSchema, subset: Subset): JsonSchema {
  const reference = ruledReferenceIn(schema);
  const isKept = (keyword: string): boolean =>
    reference ? keyword === 'title' || keyword === 'description' : stays(keyword, schema, subset);
  const lacking = where(reference ? without(schema, 'allOf') : schema, (key) => !isKept(key));
  const kept = closed({ ...reference, ...where(schema, isKept) }, subset);
  if (!hasOnly(lacking)) {
    const more = `Further JSON Schema: ${JSON.stringify(asJson(lacking))}`;
    kept.description = [...listOf(schema.description), more].join('\n');
  }
  const { $ref, ...beside } = kept;
  return $ref && !hasOnly(beside) ? { ...beside, anyOf: [{ $ref }] } : kept;
}
