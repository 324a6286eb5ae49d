import type { Guard } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { bareNodeOf, isOpenRest, nodeOf, type Check } from '../core/internal/node.js';
import { isIdentifier } from '../core/internal/source-text.js';
import { definitions, type CoreNode } from './internal/definitions.js';
import { leafType } from './internal/leaf-types.js';

/** A type, as the members of a union. */
type Members = string[];

const joined = (members: Members): string => [...new Set(members)].join(' | ') || 'never';

/** The type in a form that `&`, `[]` and `?` can follow. */
function operand(members: Members): string {
  const text = joined(members);
  return new Set(members).size > 1 || /^readonly | & /.test(text) ? `(${text})` : text;
}

const literalType = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : typeof value === 'bigint'
      ? `${value}n`
      : typeof value === 'symbol' || (typeof value === 'number' && !Number.isFinite(value))
        ? typeof value
        : String(value);

/**
 * The TypeScript type of a guard. What a type cannot say is left out: rules, strictness, symbol keys
 * and what a predicate of your own checks. A recursive guard gives declarations, its own first.
 *
 * @example
 * typeText(objectOf({ id: isInteger, tags: optional(arrayOf(isString)) })); // => '{ id: number; tags?: string[] }'
 */
export function typeText(guard: Guard<unknown>): string {
  let references = 0;
  const named = definitions<Members>('typeText', (name) => (references++, [name]));

  function print(check: Check): Members {
    const node = nodeOf(check);
    if (node.kind !== 'note' || !node.readonly) return named.of(check, describe);
    const { kind } = bareNodeOf(check);
    const before = references;
    const members = print(node.guard);
    const text = joined(members);
    if (/^(map|set)$/.test(kind) && /^(Map|Set)</.test(text)) return [`Readonly${text}`];
    if (/^(array|tuple)$/.test(kind) && /^(?!readonly ).*\]$/.test(text))
      return [`readonly ${text}`];
    // An alias may not refer to itself through `Readonly`.
    return /^(object|record)$/.test(kind) && before === references
      ? [`Readonly<${text}>`]
      : members;
  }

  /** What follows `?:`, which says `undefined` by itself. */
  function whenPresent(field: Check): Members {
    const members = print(field);
    return members.length > 1 ? members.filter((member) => member !== 'undefined') : members;
  }

  const restOf = (rest: Check | undefined): Members | undefined =>
    isOpenRest(rest) ? print(rest) : undefined;

  function objectType(
    keys: readonly PropertyKey[],
    guards: readonly Check[],
    rest?: Check,
    mayOmit = true,
  ): Members {
    const all = restOf(rest);
    const fields = keys.flatMap((key, index) => {
      if (typeof key !== 'string') return [];
      const isOptional = mayOmit && nodeOf(guards[index]!).optional;
      const members = (isOptional ? whenPresent : print)(guards[index]!);
      // An index signature has to cover the declared keys too.
      all?.push(...members, ...(isOptional ? ['undefined'] : []));
      return `${isIdentifier(key) ? key : JSON.stringify(key)}${isOptional ? '?' : ''}: ${joined(members)}`;
    });
    if (all) fields.push(`[key: string]: ${joined(all)}`);
    return [fields.length ? `{ ${fields.join('; ')} }` : '{}'];
  }

  function describe(node: CoreNode): Members {
    switch (node.kind) {
      case 'type':
        return leafType(node.name).split(' | ');
      case 'literal':
        return node.values.map(literalType);
      case 'instance':
        return [
          typeof node.type.name === 'string' && isIdentifier(node.type.name)
            ? node.type.name
            : 'object',
        ];
      case 'object':
        return objectType(node.keys, node.guards, node.rest);
      case 'key':
        return objectType([node.key], [node.guard], undefined, false);
      case 'array':
        return [`${operand(print(node.guard))}[]`];
      case 'tuple': {
        const items = node.guards.map((item, index) =>
          index < node.required ? joined(print(item)) : `${operand(whenPresent(item))}?`,
        );
        const rest = restOf(node.rest);
        return [`[${[...items, ...(rest ? [`...${operand(rest)}[]`] : [])].join(', ')}]`];
      }
      case 'record': {
        const before = references;
        const item = joined(print(node.guard));
        // An alias may not refer to itself through `Record`.
        if (before !== references) return [`{ [key: string]: ${item} }`];
        const key = print(node.key!);
        return [
          key.every((member) => member[0] === '"')
            ? `Partial<Record<${joined(key)}, ${item}>>`
            : `Record<string, ${item}>`,
        ];
      }
      case 'map':
        return [`Map<${joined(print(node.key!))}, ${joined(print(node.guard))}>`];
      case 'set':
        return [`Set<${joined(print(node.guard))}>`];
      case 'union':
        return node.guards.flatMap(print);
      case 'intersection': {
        const parts = [...new Set(node.guards.map((part) => operand(print(part))))];
        return parts.length > 1
          ? [parts.join(' & ')]
          : node.guards.length
            ? print(node.guards[0]!)
            : ['unknown'];
      }
      case 'optional':
        return [...print(node.guard), 'undefined'];
      case 'nullable':
        return [...print(node.guard), 'null'];
      case 'nonNullable':
        return print(node.guard)
          .filter((member) => !/^(null|undefined)$/.test(member))
          .map((member) => (member === 'unknown' ? '{}' : member));
      case 'refine':
        return print(node.guard);
      case 'not':
      case 'opaque':
      case 'rule':
        return ['unknown'];
    }
  }

  const root = joined(print(needGuard(guard, 'typeText')));
  const declarations = named.list.map(({ name, body }) => `type ${name} = ${joined(body!)};`);
  if (!declarations.length) return root;
  return [
    ...(named.list[0]!.name === root
      ? []
      : [`type ${named.list.some(({ name }) => name === 'Root') ? '$' : ''}Root = ${root};`]),
    ...declarations,
  ].join('\n');
}
