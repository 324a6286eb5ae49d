import { hasOwn } from '../../../core/internal/keys.js';
import { need } from '../../../core/internal/misuse.js';
import { below, ROOT, type Place } from '../../explain/internal/fault.js';
import { placeText } from '../../internal/place-text.js';
import type { JsonSchema } from '../json-schema.js';
import { isSchema, listOf, mapInner, schemasIn, typesOf, valuesOf } from './keywords.js';
import { withUnionsMerged } from './merged-unions.js';
import { inSubset, SUBSETS } from './subsets.js';
import { EACH, type Written } from './writer.js';

/** Unions that are intersected multiply their members. */
const MOST_MERGED = 10_000;

const fieldsOf = ({ properties }: JsonSchema): JsonSchema =>
  isSchema(properties) ? properties : {};

/** The schemas for the keys and items of a value. */
const innerOf = (schema: JsonSchema): JsonSchema[] =>
  schemasIn(
    [
      Object.values(fieldsOf(schema)),
      schema.additionalProperties,
      schema.items,
      schema.prefixItems,
    ].flat(),
  );

const holdsShape = (schema: JsonSchema): boolean =>
  !!(schema.properties ?? schema.$ref) ||
  [...innerOf(schema), ...schemasIn(schema.anyOf), ...schemasIn(schema.allOf)].some(holdsShape);

/** Whether closing the shapes would shut out keys of a part that could not be merged with them. */
function shutsOutKeys(schema: JsonSchema): boolean {
  const apart = schemasIn(schema.allOf).filter(holdsShape);
  // With no shape of its own to close, a schema has room for just one such part.
  if (apart.length > 1 && !schema.properties) return true;
  const isWithin = (part: JsonSchema): boolean =>
    !part.$ref &&
    Object.keys(fieldsOf(part)).every((key) => hasOwn(fieldsOf(schema), key)) &&
    !innerOf(part).some(holdsShape);
  return !apart.every(isWithin) && holdsShape({ ...schema, allOf: undefined });
}

/** What OpenAI refuses in a schema that is otherwise within its subset, and what to write instead. */
function refusedByOpenAi(schema: JsonSchema): string | undefined {
  const { additionalProperties, items } = schema;
  if (additionalProperties) return 'a list of shapes in place of a record';
  if (schema.prefixItems || items === false) return 'a shape in place of a tuple';
  if (typesOf(schema).includes('array') && !items) return 'a type for the items of an array';
  if (schema.not ?? schema.allOf) return 'a type that some value has, and not only a negation';
  return undefined;
}

/** All schemas of a document within a provider's subset. What cannot be brought there is an error. */
export function withinSubset(
  written: Written,
  provider: keyof typeof SUBSETS,
  prefix: string,
): Written {
  const bodies = new Map<unknown, JsonSchema>(
    written.definitions.map(({ name, body }) => [prefix + name, body]),
  );
  let mergedCount = 0;

  function refuse(what: string, place: Place): never {
    throw TypeError(`The ${provider} subset needs ${what} at ${placeText(place)}`);
  }

  function mayBeNull(schema: JsonSchema, seen: readonly unknown[] = []): boolean {
    const { $ref, type, anyOf } = schema;
    if ($ref) return !seen.includes($ref) && mayBeNull(bodies.get($ref) ?? {}, [...seen, $ref]);
    if (type && !typesOf(schema).includes('null')) return false;
    const values = valuesOf(schema);
    if (schema.not || (values && !values.includes(null))) return false;
    return !anyOf || schemasIn(anyOf).some((member) => mayBeNull(member, seen));
  }

  function within(whole: JsonSchema, place: Place): JsonSchema {
    const merged = withUnionsMerged(whole, () => {
      if (++mergedCount > MOST_MERGED) refuse('fewer members in intersected unions', place);
    });
    if (shutsOutKeys(merged))
      refuse('one shape, as extend makes, in place of an intersection of these', place);
    const schema = mapInner(inSubset(merged, SUBSETS[provider]), (inner, keyword, key) => {
      // To loosen what is refused would refuse more.
      if (keyword === 'not') return inner;
      return within(inner, keyword.endsWith('Of') ? place : below(place, key ?? EACH));
    });
    if (provider !== 'openai') return schema;
    const refused = refusedByOpenAi(schema);
    if (refused) refuse(refused, place);
    const required = new Set(listOf(schema.required));
    for (const [key, field] of Object.entries(fieldsOf(schema))) {
      if (isSchema(field) && !required.has(key) && !mayBeNull(field))
        refuse('nullish, or a plain default, in place of an optional key', below(place, key));
    }
    return schema;
  }

  const needObject = ({ type }: JsonSchema): void =>
    need(
      provider !== 'openai' || type === 'object',
      'toJsonSchema',
      'an object at the root for openai: put a union, a list or a single value under a key',
    );
  needObject(written.root);
  const root = within(written.root, ROOT);
  // An object that is intersected with a union has become a union.
  needObject(root);
  const definitions = written.definitions.map((one) => ({
    ...one,
    body: within(one.body, below(ROOT, one.name)),
  }));
  return { ...written, root, definitions };
}
