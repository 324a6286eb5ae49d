import type { Guard } from '../../core/guard.js';
import { isConverter, partNodeOf, type Part } from '../../core/internal/converter-node.js';
import { need, needGuard } from '../../core/internal/misuse.js';
import { isIntersection } from '../is-intersection.js';
import { isKeyless, needRulesKept, noObjectError } from './derive.js';
import { fieldsOf, type Key } from './fields.js';

/** The parts that each declared key has to pass. Only an intersection gives a key more than one. */
type Declared = Map<Key, Part[]>;

/** One part for all those of a key. */
export const allOf = (parts: readonly Part[]): Part =>
  parts.length > 1 ? isIntersection(...(parts as Guard<unknown>[])) : parts[0]!;

/** The fields that every value of a guard or converter has. Of a union or under rules, only the keys are known. */
export function declaredFields(source: unknown, where: string, keysOnly: boolean): Declared {
  const part = isConverter(source) ? source : needGuard(source, where);
  const node = partNodeOf(part);
  const of = (inner: Part): Declared => declaredFields(inner, where, keysOnly);

  function sharedBy(members: readonly Part[]): Declared {
    need(keysOnly, where, 'one object, and a union has a shape for each member');
    const [first = [], ...others] = members.map(of);
    return new Map([...first].filter(([key]) => others.every((other) => other.has(key))));
  }

  // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- no other kind declares keys
  switch (node.kind) {
    case 'object':
    case 'toObjectOf':
      return new Map(fieldsOf(node).map(([key, inner]) => [key, [inner]]));
    case 'note':
      return of(node.guard);
    case 'noted':
    case 'fromJson':
    case 'fromForm':
    case 'fromEnv':
      return of(node.inner);
    // Each key has to go on stripping what it holds.
    case 'stripped':
      return new Map([...of(node.inner)].map(([key, guards]) => [key, [node.make(allOf(guards))]]));
    case 'lazy':
    case 'toLazy':
      return of(node.resolve());
    case 'refine':
      needRulesKept(keysOnly, where);
      return of(node.guard);
    case 'pipe':
      needRulesKept(keysOnly, where);
      need(!node.parts.slice(1).some(isConverter), where, 'a pipe whose later steps only check');
      return of(node.parts[0]!);
    case 'intersection': {
      const all: Declared = new Map();
      for (const member of node.guards) {
        if (isKeyless(member)) continue;
        for (const [key, guards] of of(member)) all.set(key, [...(all.get(key) ?? []), ...guards]);
      }
      return all;
    }
    case 'union':
      return sharedBy(node.guards);
    case 'toUnion':
      return sharedBy(node.parts);
    default:
      throw noObjectError(part, where);
  }
}
