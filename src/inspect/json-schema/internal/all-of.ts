import type { JsonSchema } from '../json-schema.js';
import {
  familyOf,
  hasAny,
  hasOnly,
  hasType,
  isAnnotation,
  isAnything,
  isNothing,
  isSchema,
  listOf,
  NOTHING,
  typeKeyword,
  typeOfKeyword,
  typesOf,
  valuesKeyword,
  valuesOf,
  where,
  without,
} from './keywords.js';

/** The meaning of these depends on the keywords beside them, so their schemas are never merged. */
const ALOOF = ['$ref', 'if', 'contains', 'unevaluatedItems', 'unevaluatedProperties'];

/** Tells which parts can share one object. A rest must not come to cover more, or less. */
function mergeableIn(parts: readonly JsonSchema[]): (part: JsonSchema) => boolean {
  const keyed = parts.filter((part) =>
    hasAny(part, 'properties', 'patternProperties', 'additionalProperties'),
  );
  const listed = parts.filter((part) => hasAny(part, 'items', 'prefixItems'));
  return (part) =>
    !hasAny(part, ...ALOOF) &&
    !(keyed.length > 1 && 'additionalProperties' in part) &&
    !(listed.length > 1 && 'prefixItems' in part);
}

function grouped(objects: readonly JsonSchema[]): [string, unknown[]][] {
  const groups = new Map<string, unknown[]>();
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) {
      if (!groups.get(key)?.push(value)) groups.set(key, [value]);
    }
  }
  return [...groups];
}

function commonTypes(left: readonly string[], right: readonly string[]): string[] {
  const within = (types: readonly string[]) => (type: string) =>
    types.includes(type) || types.includes(familyOf(type));
  return [...new Set([...left.filter(within(right)), ...right.filter(within(left))])];
}

function commonValues(left: readonly unknown[], right: readonly unknown[]): unknown[] {
  const texts = new Set(right.map((value) => JSON.stringify(value)));
  return left.filter((value) => texts.has(JSON.stringify(value)));
}

const withEnumForConst = (schema: JsonSchema): JsonSchema =>
  'const' in schema ? { ...without(schema, 'const'), enum: [schema.const] } : schema;

/** The values that one keyword has in several schemas, as few as say the same. */
function combined(keyword: string, values: readonly unknown[]): readonly unknown[] {
  if (values.length === 1) return values;
  switch (keyword) {
    case 'minimum':
    case 'exclusiveMinimum':
    case 'minLength':
    case 'minItems':
    case 'minProperties':
      return [values.map(Number).reduce((a, b) => Math.max(a, b))];
    case 'maximum':
    case 'exclusiveMaximum':
    case 'maxLength':
    case 'maxItems':
    case 'maxProperties':
      return [values.map(Number).reduce((a, b) => Math.min(a, b))];
    case 'type':
      return [values.map((type) => typesOf({ type })).reduce(commonTypes)];
    case 'enum':
      return [values.map(listOf).reduce(commonValues)];
    case 'required':
    case 'examples':
      return [[...new Set(values.flat())]];
    case 'allOf':
      return [values.flat()];
    case 'description':
      return [[...new Set(values)].join('\n')];
    case 'items':
    case 'propertyNames':
      return values.every(isSchema) ? [allOf(values)] : values;
    case 'properties':
    case 'patternProperties': {
      const fields = grouped(values.filter(isSchema));
      if (!fields.every(([, schemas]) => schemas.every(isSchema))) return values;
      return [Object.fromEntries(fields.map(([key, all]) => [key, allOf(all.filter(isSchema))]))];
    }
    default:
      return isAnnotation(keyword) ? values.slice(-1) : [...new Set(values)];
  }
}

/** Takes `null` out of the types, where that says the same as `not`. */
function withoutNotNull(schema: JsonSchema): JsonSchema {
  const { type, not } = schema;
  if (!type || !isSchema(not) || not.type !== 'null' || !hasOnly(not, 'type')) return schema;
  return { ...without(schema, 'not'), type: typesOf(schema).filter((one) => one !== 'null') };
}

/** Drops what the schema's `type` has made needless, such as `minItems` on a string. */
export function narrowed(schema: JsonSchema): JsonSchema {
  const types = typesOf(schema);
  const values = valuesOf(schema)?.filter((value) => !schema.type || hasType(value, types));
  if ((schema.type && !types.length) || values?.length === 0) return NOTHING;
  if (!schema.type) return schema;
  const families = types.map(familyOf);
  const needed = where(schema, (keyword) => {
    const type = typeOfKeyword(keyword);
    // OpenAPI has formats for numbers too.
    return !type || keyword === 'format' || families.includes(type);
  });
  return {
    ...without(needed, 'const', 'enum'),
    ...typeKeyword(types),
    ...(values && valuesKeyword(values)),
  };
}

/** The schema of what passes all of these: one object, with `allOf` only for what cannot merge. */
export function allOf(schemas: readonly JsonSchema[]): JsonSchema {
  const parts = schemas.filter((schema) => !isAnything(schema));
  if (parts.length < 2) return parts[0] ?? {};
  if (parts.some(isNothing)) return NOTHING;

  const isMergeable = mergeableIn(parts);
  const apart = parts.filter((part) => !isMergeable(part));
  const keywords = grouped(parts.filter(isMergeable).map(withEnumForConst)).map(
    ([keyword, values]) => {
      const [first, ...clashing] = combined(keyword, values);
      for (const value of clashing) apart.push({ [keyword]: value });
      return [keyword, first] as const;
    },
  );
  const merged = narrowed(withoutNotNull(Object.fromEntries(keywords)));
  return apart.length ? { ...merged, allOf: [...listOf(merged.allOf), ...apart] } : merged;
}
