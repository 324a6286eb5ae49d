import {
  isOpenRest,
  nodeOf,
  type Check,
  type EntriesNode,
  type ObjectNode,
  type TupleNode,
} from '../../../core/internal/node.js';
import { isIdentifier } from '../../../core/internal/source-text.js';
import { definitionsOf, type Definition } from '../../internal/definitions/definitions.js';
import { graphOf, type CoreNode } from '../../internal/definitions/graph.js';
import { layoutOf } from '../../internal/definitions/layout.js';
import { partsOf } from '../../internal/definitions/parts.js';
import { forNewerKind, rowOf } from '../../internal/newer-copy.js';
import { numericKeyOf } from '../../internal/numeric-key.js';
import {
  intersectionOf,
  joined,
  literalType,
  operand,
  recordType,
  whenPresent,
  withoutNullish,
  type Members,
} from './members.js';
import { PREDICATE_TYPES } from './predicate-types.js';

function printedParts(node: CoreNode): readonly Check[] {
  if (node.kind === 'not') return [];
  if (node.kind === 'refine') return [node.guard];
  if (node.kind !== 'object') return partsOf(node);
  // An index signature repeats the type of each key.
  return isOpenRest(node.rest) ? [...partsOf(node), ...node.guards] : node.guards;
}

const keyText = (key: string): string => (isIdentifier(key) ? key : JSON.stringify(key));

const classType = (name: unknown): string =>
  typeof name === 'string' && isIdentifier(name) ? name : 'object';

/** The type of a guard, and the aliases that it refers to. */
export function printType(root: Check): { type: Members; aliases: Definition<Members>[] } {
  const graph = graphOf(root, { where: 'typeText', partsOf: printedParts, keeps: () => false });
  const { useOf, isDefined, flatten } = layoutOf(graph, false);
  const aliases = definitionsOf<Members>(graph);
  // An alias may not refer to itself through `Readonly` or `Record`, so those watch this count.
  let references = 0;

  function print(guard: Check): Members {
    const use = useOf(guard);
    const { node } = use.vertex;
    if (!isDefined(use)) return use.isReadonly ? readonlyType(node) : typeOf(node);
    references++;
    return [aliases.nameOf({ ...use, label: undefined }, () => typeOf(node))];
  }

  function readonlyType(node: CoreNode): Members {
    const before = references;
    const members = typeOf(node);
    const { kind } = node;
    if (kind === 'map' || kind === 'set') return [`Readonly${joined(members)}`];
    if (kind === 'array' || kind === 'tuple') return [`readonly ${joined(members)}`];
    const isWrapped = (kind === 'object' || kind === 'record') && before === references;
    return isWrapped ? [`Readonly<${joined(members)}>`] : members;
  }

  function objectType({ keys, guards, rest }: ObjectNode): string {
    const fields: string[] = [];
    // An index signature has to cover the declared keys too.
    const indexed = isOpenRest(rest) ? [print(rest)] : undefined;
    keys.forEach((key, index) => {
      if (typeof key !== 'string') return;
      const field = guards[index]!;
      const { optional } = nodeOf(field);
      const members = optional ? whenPresent(print(field)) : print(field);
      indexed?.push(members, optional ? ['undefined'] : []);
      fields.push(`${keyText(key)}${optional ? '?' : ''}: ${joined(members)}`);
    });
    if (indexed) fields.push(`[key: string]: ${joined(indexed.flat())}`);
    return fields.length ? `{ ${fields.join('; ')} }` : '{}';
  }

  function tupleType({ guards, required, rest }: TupleNode): string {
    const items = guards.map((item, index) =>
      index < required ? joined(print(item)) : `${operand(whenPresent(print(item)))}?`,
    );
    if (isOpenRest(rest)) items.push(`...${operand(print(rest))}[]`);
    return `[${items.join(', ')}]`;
  }

  function entriesType({ kind, key, guard }: EntriesNode): string {
    if (!key) return `Set<${joined(print(guard))}>`;
    if (kind === 'map') return `Map<${joined(print(key))}, ${joined(print(guard))}>`;
    const before = references;
    const item = joined(print(guard));
    return before === references
      ? recordType(print(numericKeyOf(key) ?? key), item)
      : `{ [key: string]: ${item} }`;
  }

  function typeOf(node: CoreNode): Members {
    switch (node.kind) {
      case 'type':
        return (rowOf(PREDICATE_TYPES, node.name) ?? 'unknown').split(' | ');
      case 'literal':
        return node.values.map(literalType);
      case 'instance':
        return [classType(node.type.name)];
      case 'object':
        return [objectType(node)];
      case 'key':
        if (typeof node.key !== 'string') return ['{}'];
        return [`{ ${keyText(node.key)}: ${joined(print(node.guard))} }`];
      case 'array':
        return [`${operand(print(node.guard))}[]`];
      case 'tuple':
        return [tupleType(node)];
      case 'record':
      case 'map':
      case 'set':
        return [entriesType(node)];
      case 'union':
        return flatten('union', node.guards).flatMap(print);
      case 'intersection':
        return intersectionOf(flatten('intersection', node.guards).map(print));
      case 'optional':
        return [...print(node.guard), 'undefined'];
      case 'nullable':
        return [...print(node.guard), 'null'];
      case 'nonNullable':
        return withoutNullish(print(node.guard));
      case 'refine':
      case 'note':
        return print(node.guard);
      case 'not':
      case 'opaque':
      case 'rule':
        return ['unknown'];
      default:
        return forNewerKind(node, ['unknown']);
    }
  }

  return { type: print(root), aliases: aliases.finish() };
}
