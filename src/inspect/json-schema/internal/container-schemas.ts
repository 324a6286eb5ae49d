import {
  isOpenRest,
  nodeOf,
  type Check,
  type EntriesNode,
  type KeyNode,
  type ObjectNode,
  type TupleNode,
} from '../../../core/internal/node.js';
import type { JsonSchema } from '../json-schema.js';
import { numericKeyOf } from '../../internal/numeric-key.js';
import { anyOf } from './any-of.js';
import { keySchema } from './key-schema.js';
import { checksOnly, withoutAnnotations } from './keywords.js';
import type { Scope } from './scope.js';
import { subjectOf } from './subject.js';

const restSchema = (rest: Check | undefined, scope: Scope): JsonSchema | false =>
  isOpenRest(rest) && scope.under(rest);

export function objectSchema(node: ObjectNode | KeyNode, scope: Scope): JsonSchema {
  const { keys, guards, rest } =
    node.kind === 'key' ? { keys: [node.key], guards: [node.guard], rest: undefined } : node;
  const properties: [string, JsonSchema][] = [];
  const required: string[] = [];
  keys.forEach((key, index) => {
    const field = guards[index]!;
    if (typeof key === 'symbol') {
      scope.gap('a symbol key');
      return;
    }
    properties.push([key, scope.under(field, key)]);
    if (node.kind === 'key' || !nodeOf(field).optional) required.push(key);
  });
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length && { required }),
    ...(rest && { additionalProperties: restSchema(rest, scope) }),
  };
}

/** The schema of the names that a key guard takes. */
function namesSchema(key: Check, scope: Scope): JsonSchema {
  const numeric = numericKeyOf(key);
  if (numeric) return keySchema(scope.inPlace(numeric)) ?? scope.gap('this check of numeric keys');
  // A reference would hide that a named `isString` takes any key.
  return subjectOf(key, scope.layout).kind === 'type' ? scope.inPlace(key) : scope.under(key);
}

const isAnyName = (names: JsonSchema): boolean =>
  checksOnly(names, 'type') && (names.type ?? 'string') === 'string';

export function recordSchema({ key, guard }: EntriesNode, scope: Scope): JsonSchema {
  const propertyNames = key ? namesSchema(key, scope) : {};
  const schema = { type: 'object', additionalProperties: scope.under(guard) };
  if (isAnyName(propertyNames)) return schema;
  return scope.isOpenApi ? scope.gap('a check of keys', schema) : { ...schema, propertyNames };
}

export function tupleSchema({ guards, rest, required }: TupleNode, scope: Scope): JsonSchema {
  const prefixItems = guards.map((item, index) => scope.under(item, index));
  const items = restSchema(rest, scope);
  if (!scope.isOpenApi) {
    // An empty list of items is not a valid schema.
    return { type: 'array', ...(prefixItems.length && { prefixItems }), items, minItems: required };
  }
  const all = (items ? [...prefixItems, items] : prefixItems).map(withoutAnnotations);
  const distinct = [...new Map(all.map((item) => [JSON.stringify(item), item])).values()];
  const schema = {
    type: 'array',
    items: distinct.length ? anyOf(distinct) : {},
    minItems: required,
    ...(!items && { maxItems: guards.length }),
  };
  return distinct.length > 1 ? scope.gap('a tuple of unlike items', schema) : schema;
}
