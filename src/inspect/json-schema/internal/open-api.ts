import type { JsonSchema } from '../json-schema.js';
import { typesApart } from './any-of.js';
import { hasOnly, listOf, typesOf, without } from './keywords.js';

/** Before draft 2019-09, whatever stands beside a `$ref` is ignored. */
export const referenceApart = ({ $ref, ...others }: JsonSchema): JsonSchema => ({
  ...others,
  allOf: [{ $ref }, ...listOf(others.allOf)],
});

/** There `exclusiveMinimum` is a flag on `minimum`, so only the tighter of the two stays. */
function withFlag(schema: JsonSchema, bound: string, exclusive: string, sign: 1 | -1): JsonSchema {
  const [inner, outer] = [schema[bound], schema[exclusive]];
  if (typeof outer !== 'number') return schema;
  if (typeof inner === 'number' && sign * inner > sign * outer) return without(schema, exclusive);
  return { ...schema, [bound]: outer, [exclusive]: true };
}

function withOldKeywords(schema: JsonSchema): JsonSchema {
  const examples = listOf(schema.examples);
  const bounded = withFlag(
    withFlag(schema, 'minimum', 'exclusiveMinimum', 1),
    'maximum',
    'exclusiveMaximum',
    -1,
  );
  return {
    ...(examples.length && { example: examples[0] }),
    ...(schema.contentEncoding === 'base64' && { format: 'byte' }),
    ...without(bounded, 'const', 'examples', 'contentEncoding'),
    ...('const' in schema && { enum: [schema.const] }),
  };
}

const ofOneType = (type: string, keywords: JsonSchema, isNullable: boolean): JsonSchema => ({
  ...keywords,
  type,
  ...(isNullable && { nullable: true }),
  ...(type === 'array' && { items: keywords.items ?? {} }),
});

/** There `type` is one name, and `null` is a flag on another type. */
function withOneType(schema: JsonSchema): JsonSchema {
  if (!schema.type) return schema;
  const isNullable = typesOf(schema).includes('null');
  const types = typesOf(schema).filter((type) => type !== 'null');
  if (!types.length) return ofOneType('string', { ...schema, enum: [null] }, true);
  if (types.length === 1) return ofOneType(types[0]!, schema, isNullable);
  return typesApart(schema, types, (member, index) =>
    ofOneType(String(member.type), member, isNullable && !index),
  );
}

/** One schema of draft 2020-12 as a Schema Object of OpenAPI 3.0. */
export function asOpenApi(schema: JsonSchema): JsonSchema {
  const old = withOneType(withOldKeywords(schema));
  return old.$ref && !hasOnly(old, '$ref') ? referenceApart(old) : old;
}
