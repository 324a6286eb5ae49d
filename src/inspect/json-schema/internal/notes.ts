import type { About, Check } from '../../../core/internal/node.js';
import type { JsonSchema } from '../json-schema.js';
import { narrowed } from './all-of.js';
import { hasAny, isAnnotation, where, without } from './keywords.js';
import type { Scope } from './scope.js';

/** Keywords that only annotate, such as a `default`, fill no gap. None at all say "anything". */
function fillsGaps(keywords: JsonSchema): boolean {
  const names = Object.keys(keywords);
  return !names.length || !names.every(isAnnotation);
}

/** Whether keywords speak for the keys and items of a value too, and not only for the value. */
export const fillsInside = (keywords: JsonSchema): boolean =>
  hasAny(keywords, 'type', '$ref', 'items', 'prefixItems', 'properties', 'additionalProperties');

const definedIn = (keywords: JsonSchema): JsonSchema =>
  where(keywords, (_, value) => value !== undefined);

/** The schema of a guard with the notes of `described` laid over it. */
export function notedSchema(guard: Check, about: About, scope: Scope): JsonSchema {
  const { jsonSchema, ...annotations } = about;
  const inner =
    jsonSchema && fillsGaps(jsonSchema) ? scope.filledBy(guard, jsonSchema) : scope.here(guard);
  const type = jsonSchema?.type;
  const isListed = jsonSchema && hasAny(jsonSchema, 'enum', 'const');
  const base = isListed ? without(inner, 'enum', 'const') : inner;
  return definedIn({
    ...(type ? narrowed({ ...base, type }) : base),
    ...definedIn(annotations),
    ...jsonSchema,
  });
}
