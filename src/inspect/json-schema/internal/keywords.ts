import type { JsonSchema } from '../json-schema.js';

/** The keywords that concern one type of value, and let every other type through. */
const KEYWORDS_OF_TYPE = {
  string: ['minLength', 'maxLength', 'pattern', 'format', 'contentEncoding'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  array: ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems'],
  object: [
    'properties',
    'required',
    'additionalProperties',
    'patternProperties',
    'propertyNames',
    'minProperties',
    'maxProperties',
  ],
};

const ANNOTATIONS = [
  'title',
  'description',
  'default',
  'examples',
  'example',
  'deprecated',
  'readOnly',
  'writeOnly',
  '$comment',
];

/** The type that a keyword concerns, if it is just one. */
export const typeOfKeyword = (keyword: string): string | undefined =>
  Object.entries(KEYWORDS_OF_TYPE).find(([, keywords]) => keywords.includes(keyword))?.[0];

/** Integers share the keywords of numbers. */
export const familyOf = (type: string): string => (type === 'integer' ? 'number' : type);

/** Whether a keyword only tells about a value, and refuses none. */
export const isAnnotation = (keyword: string): boolean =>
  ANNOTATIONS.includes(keyword) || keyword.startsWith('x-');

export const isSchema = (value: unknown): value is JsonSchema =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value of a keyword that takes one thing or a list. */
export function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined ? [] : [value];
}

export const schemasIn = (value: unknown): JsonSchema[] => listOf(value).filter(isSchema);

/** The keywords whose value is a schema, or a list of them. */
const HOLDERS = [
  'items',
  'prefixItems',
  'additionalProperties',
  'propertyNames',
  'contains',
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
];

const mapValues = (object: JsonSchema, map: (value: unknown, key: string) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** A schema with each one directly inside it mapped, and its other values as JSON carries them. */
export function mapInner(
  schema: JsonSchema,
  map: (inner: JsonSchema, keyword: string, key?: string) => JsonSchema,
): JsonSchema {
  return mapValues(schema, (value, keyword) => {
    const mapOne = (inner: unknown, key?: string): unknown =>
      isSchema(inner) ? map(inner, keyword, key) : inner;
    if (HOLDERS.includes(keyword))
      return Array.isArray(value) ? value.map((inner) => mapOne(inner)) : mapOne(value);
    if (keyword === 'properties' || keyword === 'patternProperties')
      return isSchema(value) ? mapValues(value, mapOne) : value;
    return typeof value === 'object' || typeof value === 'bigint' ? asJson(value) : value;
  });
}

/** Empty for a schema that names no type. */
export const typesOf = ({ type }: JsonSchema): string[] => listOf(type).map(String);

export const typeKeyword = (types: readonly string[]): JsonSchema => ({
  type: types.length === 1 ? types[0] : types,
});

/** The values of `const` or `enum`. */
export function valuesOf(schema: JsonSchema): readonly unknown[] | undefined {
  if ('const' in schema) return [schema.const];
  return schema.enum === undefined ? undefined : listOf(schema.enum);
}

export const valuesKeyword = (values: readonly unknown[]): JsonSchema =>
  values.length === 1 ? { const: values[0] } : { enum: values };

export const hasAny = (schema: JsonSchema, ...keywords: string[]): boolean =>
  keywords.some((keyword) => keyword in schema);

export const hasOnly = (schema: JsonSchema, ...keywords: string[]): boolean =>
  Object.keys(schema).every((keyword) => keywords.includes(keyword));

/** The keywords of a schema that pass a test. */
export const where = (
  schema: JsonSchema,
  keeps: (keyword: string, value: unknown) => boolean,
): JsonSchema => Object.fromEntries(Object.entries(schema).filter((entry) => keeps(...entry)));

export const without = (schema: JsonSchema, ...keywords: string[]): JsonSchema =>
  where(schema, (keyword) => !keywords.includes(keyword));

export const withoutAnnotations = (schema: JsonSchema): JsonSchema =>
  where(schema, (keyword) => !isAnnotation(keyword));

/** Whether a schema has only this keyword and annotations. */
export const checksOnly = (schema: JsonSchema, keyword: string): boolean =>
  hasOnly(withoutAnnotations(schema), keyword);

export const NOTHING: JsonSchema = { not: {} };

export const isAnything = (schema: JsonSchema): boolean => hasOnly(schema);

export const isNothing = (schema: JsonSchema): boolean =>
  isSchema(schema.not) && isAnything(schema.not);

/** These judge a value of any type, so a type cannot be added beside them. */
export const hasApplicator = (schema: JsonSchema): boolean =>
  hasAny(schema, '$ref', 'not', 'allOf', 'anyOf', 'oneOf', 'if');

export const takesNull = (schema: JsonSchema): boolean =>
  !hasApplicator(schema) && (valuesOf(schema)?.includes(null) ?? typesOf(schema).includes('null'));

function typeOfValue(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

export const hasType = (value: unknown, types: readonly string[]): boolean =>
  types.includes(typeOfValue(value)) || (Number.isInteger(value) && types.includes('integer'));

/** The schema of just these values. It names their type if they have one, besides `null`. */
export function enumOfValues(all: readonly unknown[]): JsonSchema {
  const values = [...new Set(all)];
  if (!values.length) return NOTHING;
  const types = [...new Set(values.map(typeOfValue))];
  return {
    ...(types.filter((type) => type !== 'null').length <= 1 && typeKeyword(types)),
    ...valuesKeyword(values),
  };
}

/** An example or a default as JSON carries it, with dates and bigints as text. */
export function asJson(value: unknown): unknown {
  const text: string | undefined = JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  );
  return text && JSON.parse(text);
}
