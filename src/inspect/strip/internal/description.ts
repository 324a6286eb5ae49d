import type { Fields } from '../../../core/internal/keys.js';
import { nodeOf, type Check, type Node, type UnionNode } from '../../../core/internal/node.js';

/** A node that says what lies inside an object. */
type Container = Extract<
  Node,
  { kind: 'object' | 'key' | 'array' | 'tuple' | 'record' | 'map' | 'set' }
>;

/**
 * A rule that says which guard it applies to a key or an index, if any. Files that the generator
 * has written hold such rules, so this never changes.
 */
type GuardAt = (value: object, key: string | number) => Check | undefined;

/** What the guards that an object has passed say about its inside. */
export interface Description {
  readonly containers: readonly Container[];
  readonly rules: readonly GuardAt[];
  /** A function with no node. It may look at keys, and nothing says at which. */
  readonly hidden: Check | undefined;
}

function passingMembers({ tag, byTag, others }: UnionNode, value: object): readonly Check[] {
  const chosen = tag === undefined ? undefined : byTag.get((value as Fields)[tag]);
  const members = [...(chosen ?? []), ...others];
  return members.length === 1 ? members : members.filter((member) => member(value));
}

export function describe(value: object, guards: readonly Check[]): Description {
  const containers = new Set<Container>();
  const rules: GuardAt[] = [];
  let hidden: Check | undefined;
  let isWhole = false;
  // A set grows while it is read, and takes a recursive guard only once.
  const todo = new Set<Check & { '~guardAt'?: GuardAt }>(guards);
  const follow = (parts: readonly Check[]): void => parts.forEach((part) => todo.add(part));
  for (const guard of todo) {
    const node = nodeOf(guard);
    switch (node.kind) {
      case 'object':
      case 'key':
      case 'array':
      case 'tuple':
      case 'record':
      case 'map':
      case 'set':
        containers.add(node);
        break;
      case 'union':
        follow(passingMembers(node, value));
        break;
      case 'intersection':
        follow(node.guards);
        break;
      case 'refine':
        follow([node.guard, ...node.rules]);
        break;
      case 'lazy':
        todo.add(node.resolve());
        break;
      case 'note':
      case 'optional':
      case 'nullable':
      case 'nonNullable':
        todo.add(node.guard);
        break;
      case 'instance':
        isWhole = true;
        break;
      case 'type':
        isWhole ||= node.name === 'JSON value';
        break;
      case 'literal':
      case 'not':
      case 'rule':
        break;
      case 'opaque':
      default:
        // A kind from a newer copy of the package comes here too.
        if (node.kind === 'opaque' && node.test) todo.add(node.test);
        else if (guard['~guardAt']) rules.push(guard['~guardAt']);
        else hidden ??= guard;
    }
  }
  // `instanceOf` and `isJsonValue` declare all that a value holds.
  return { containers: [...containers], rules, hidden: isWhole ? undefined : hidden };
}

export const looksInside = ({ containers, rules }: Description): boolean =>
  containers.length + rules.length > 0;

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length &&
  (a.every((one, index) => one === b[index]) || new Set([...a, ...b]).size === a.length);

export const isSame = (a: Description, b: Description): boolean =>
  !a.hidden === !b.hidden && isSameList(a.containers, b.containers) && isSameList(a.rules, b.rules);
