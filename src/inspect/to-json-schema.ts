import type { Guard } from '../core/guard.js';
import { need, needGuard } from '../core/internal/misuse.js';
import { bareNodeOf, nodeOf, type Check, type LeafNode } from '../core/internal/node.js';
import { isJsonValue } from '../predicates/object/is-json-value.js';
import { definitions, type CoreNode } from './internal/definitions.js';
import { leafSchema, ruleSchema } from './internal/keywords.js';
import { pathText } from './internal/wording.js';
import type { JsonSchema, JsonSchemaOptions } from './json-schema.js';

/** Stands in a path for any item or key. */
const ANY = '$each';

/** Both schemas, as one object where their keywords do not clash. */
const both = (base: JsonSchema, more: JsonSchema): JsonSchema =>
  base.$ref || Object.keys(more).some((key) => key in base && base[key] !== more[key])
    ? { allOf: [base, more] }
    : { ...base, ...more };

const isLeaf = (guard: Check, name: string): boolean =>
  (bareNodeOf(guard) as LeafNode).name === name;

/**
 * The JSON Schema of a guard. A check that JSON Schema cannot say throws a `TypeError` with its
 * path, unless `unsupported` is `'open'`.
 *
 * @example
 * toJsonSchema(refine(isString, minLength(1))).minLength; // => 1
 */
export function toJsonSchema(
  guard: Guard<unknown>,
  { target = 'draft-2020-12', unsupported }: JsonSchemaOptions = {},
): JsonSchema {
  const isOld = target === 'draft-07';
  need(
    isOld || target === 'draft-2020-12',
    'toJsonSchema',
    `draft-2020-12 or draft-07 as the target, got ${target}`,
  );
  const folder = isOld ? 'definitions' : '$defs';
  const named = definitions<JsonSchema>(
    'toJsonSchema',
    (name) => ({ $ref: `#/${folder}/${name}` }),
    true,
  );

  function cannotSay(what: unknown, path: readonly PropertyKey[]): JsonSchema {
    if (unsupported === 'open') return {};
    throw TypeError(
      `JSON Schema cannot say ${String(what) || 'a custom check'} at ${pathText(path) || 'the root'}. Pass { unsupported: 'open' } to accept anything there.`,
    );
  }

  const schemaOf = (check: Check, path: readonly PropertyKey[]): JsonSchema =>
    named.of(check, (node) => describe(node, path));

  function describe(node: CoreNode, path: readonly PropertyKey[]): JsonSchema {
    const here = (check: Check): JsonSchema => schemaOf(check, path);
    const under = (check: Check, key: PropertyKey = ANY): JsonSchema =>
      schemaOf(check, [...path, key]);
    const restOf = (rest: Check | undefined): JsonSchema | false =>
      !!rest && !isLeaf(rest, 'never') && under(rest);
    switch (node.kind) {
      case 'type':
        return leafSchema(node.name) ?? cannotSay(node.name, path);
      case 'rule':
        return ruleSchema(node, undefined) ?? cannotSay(node.label, path);
      case 'literal': {
        const values = [...new Set(node.values)].filter((value) => value !== undefined);
        if (!values.every(isJsonValue)) return cannotSay('a literal that JSON lacks', path);
        const types = new Set(values.map((value) => (value === null ? 'null' : typeof value)));
        if (!values.length) return { not: {} };
        return {
          ...(types.size === 1 && { type: [...types][0] }),
          ...(values.length > 1 ? { enum: values } : { const: values[0] }),
        };
      }
      case 'key':
      case 'object': {
        const { keys, guards, rest } =
          node.kind === 'key' ? { keys: [node.key], guards: [node.guard], rest: undefined } : node;
        const properties: [string, JsonSchema][] = [];
        const required: string[] = [];
        keys.forEach((key, index) => {
          if (typeof key === 'symbol') return void cannotSay('a symbol key', path);
          properties.push([key, under(guards[index]!, key)]);
          if (node.kind === 'key' || !nodeOf(guards[index]!).optional) required.push(key);
        });
        return {
          type: 'object',
          properties: Object.fromEntries(properties),
          ...(required.length && { required }),
          ...(rest && { additionalProperties: restOf(rest) }),
        };
      }
      case 'record':
        return {
          type: 'object',
          ...(!isLeaf(node.key!, 'string') && { propertyNames: under(node.key!) }),
          additionalProperties: under(node.guard),
        };
      case 'array':
        return { type: 'array', items: under(node.guard) };
      case 'tuple': {
        const items = node.guards.map(under as (check: Check, index: number) => JsonSchema);
        return {
          type: 'array',
          // An empty list of items is not a valid schema.
          ...(items.length && { [isOld ? 'items' : 'prefixItems']: items }),
          [isOld && items.length ? 'additionalItems' : 'items']: restOf(node.rest),
          minItems: node.required,
        };
      }
      case 'union': {
        const anyOf = node.guards.filter((member) => !isLeaf(member, 'undefined')).map(here);
        return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? { not: {} });
      }
      case 'intersection':
        return node.guards.length ? { allOf: node.guards.map(here) } : {};
      case 'refine':
        return node.rules.reduce((schema, rule) => {
          const inner = bareNodeOf(rule);
          if (inner.kind !== 'rule')
            return { allOf: [schema, here(rule)].filter((part) => Object.keys(part).length) };
          return both(schema, ruleSchema(inner, schema.type) ?? cannotSay(inner.label, path));
        }, here(node.guard));
      case 'not':
        // To open a part of what is refused would refuse more.
        if (unsupported === 'open' && !canSay(node.guard)) return {};
        return { not: here(node.guard) };
      case 'optional':
        return here(node.guard);
      case 'nullable':
        return { anyOf: [here(node.guard), { type: 'null' }] };
      case 'nonNullable':
        return both(here(node.guard), { not: { type: 'null' } });
      case 'instance':
        return cannotSay(node.type.name, path);
      case 'map':
      case 'set':
      case 'opaque':
        return cannotSay(node.label, path);
    }
  }

  let root = schemaOf(needGuard(guard, 'toJsonSchema'), []);
  // Many tools need the root's own keywords at the top.
  const [first] = named.list;
  if (first && root.$ref === `#/${folder}/${first.name}`) {
    root = first.body!.$ref
      ? { allOf: [first.body] }
      : { title: first.label ?? first.name, ...first.body };
    if (!first.isRecursive) named.list.shift();
  }
  return {
    $schema: isOld
      ? 'http://json-schema.org/draft-07/schema#'
      : 'https://json-schema.org/draft/2020-12/schema',
    ...root,
    ...(named.list.length && {
      [folder]: Object.fromEntries(named.list.map(({ name, body }) => [name!, body])),
    }),
  };
}

function canSay(guard: Check): boolean {
  try {
    return !!toJsonSchema(guard as Guard<unknown>);
  } catch {
    return false;
  }
}
