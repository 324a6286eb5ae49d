import type { JsonSchema } from '../json-schema.js';
import {
  enumOfValues,
  familyOf,
  hasApplicator,
  hasOnly,
  isAnything,
  isNothing,
  listOf,
  NOTHING,
  schemasIn,
  takesNull,
  typeKeyword,
  typeOfKeyword,
  typesOf,
  valuesOf,
  where,
  without,
} from './keywords.js';

/** The members of a bare `anyOf`, or else just the schema. */
export const membersOf = (schema: JsonSchema): JsonSchema[] =>
  schema.anyOf && hasOnly(schema, 'anyOf') ? schemasIn(schema.anyOf) : [schema];

const isNull = (schema: JsonSchema): boolean =>
  schema.type === 'null' && hasOnly(schema, 'type', 'const');

const isEnum = (schema: JsonSchema): boolean =>
  !!valuesOf(schema) && hasOnly(schema, 'type', 'const', 'enum');

/** The members, with all their listed values in the place of the first. */
function withOneEnum(members: readonly JsonSchema[]): readonly JsonSchema[] {
  const [first, ...others] = members.filter(isEnum);
  if (!first || !others.length) return members;
  const all = enumOfValues([first, ...others].flatMap((member) => valuesOf(member) ?? []));
  return members
    .filter((member) => member === first || !isEnum(member))
    .map((member) => (member === first ? all : member));
}

/** One schema with a list of types, if no member's keywords would then bind another member. */
function asTypeList(members: readonly JsonSchema[]): JsonSchema | undefined {
  const keywordsOf = (member: JsonSchema): string[] => Object.keys(without(member, 'type'));
  const familiesOf = (member: JsonSchema): string[] => typesOf(member).map(familyOf);
  const owners = new Map<string | undefined, JsonSchema>();
  for (const member of members) {
    // A shape reads better as a member of its own, and no validator coerces an object.
    if (!member.type || member.properties) return undefined;
    for (const family of keywordsOf(member).map(typeOfKeyword)) {
      if (!family || !familiesOf(member).includes(family)) return undefined;
      owners.set(family, member);
    }
  }
  const isBoundByAnother = (member: JsonSchema): boolean =>
    familiesOf(member).some((family) => (owners.get(family) ?? member) !== member);
  if (members.some(isBoundByAnother)) return undefined;

  const types = new Set(members.flatMap(typesOf));
  if (types.has('number')) types.delete('integer');
  const keywords = members.flatMap((member) => Object.entries(member));
  return { ...Object.fromEntries(keywords), ...typeKeyword([...types]) };
}

/** The schema with `null` allowed too, if that needs no `anyOf`. */
function withNull(schema: JsonSchema): JsonSchema | undefined {
  const types = typesOf(schema);
  const values = valuesOf(schema);
  if (!(types.length || values) || hasApplicator(schema)) return undefined;
  return {
    ...without(schema, 'const'),
    ...(types.length && typeKeyword([...new Set([...types, 'null'])])),
    ...(values && { enum: [...new Set([...values, null])] }),
  };
}

/**
 * The schema of what passes any of these, as a list of types where it can be. A validator that
 * coerces tries the members of `anyOf` in turn, and would make 0 of a `null` that a later one takes.
 */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const all = [...new Set(schemas.flatMap(membersOf))].filter((member) => !isNothing(member));
  if (all.some(isAnything)) return {};
  const others = withOneEnum(all.filter((member) => !isNull(member)));
  const list = others.length > 1 && asTypeList(others);
  const members = list ? [list] : [...others];
  if (all.some(takesNull)) {
    const [first] = members;
    const isShapeAmongOthers = members.length > 1 && first?.properties;
    const widened = first && !isShapeAmongOthers && withNull(first);
    if (widened) members[0] = widened;
    else if (!members.some(takesNull)) members.push({ type: 'null' });
  }
  return members.length > 1 ? { anyOf: members } : (members[0] ?? NOTHING);
}

/** The reverse: a list of types as an `anyOf`, in which each type has its own keywords. */
export function typesApart(
  schema: JsonSchema,
  types: readonly string[],
  finish: (member: JsonSchema, index: number) => JsonSchema = (member) => member,
): JsonSchema {
  const keywordsOf = (family: string | undefined): JsonSchema =>
    where(without(schema, 'type'), (keyword) => typeOfKeyword(keyword) === family);
  const common = keywordsOf(undefined);
  const anyOf = types.map((type) => ({ type, ...keywordsOf(familyOf(type)) })).map(finish);
  return common.anyOf
    ? { ...common, allOf: [...listOf(common.allOf), { anyOf }] }
    : { ...common, anyOf };
}
