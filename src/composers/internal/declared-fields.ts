import { need, needGuard } from '../../core/internal/misuse.js';
import { bareNodeOf, type Check } from '../../core/internal/node.js';
import { isKeyless, needRulesKept } from './derive.js';
import type { Key } from './fields.js';

/** The guards that each declared key has to pass. */
type Declared = Map<Key, Check[]>;

/** The fields that every value of a guard has. Only the keys can be told of a union or under rules. */
export function declaredFields(source: unknown, where: string, keysOnly: boolean): Declared {
  const node = bareNodeOf(needGuard(source, where));
  const of = (guard: Check): Declared => declaredFields(guard, where, keysOnly);
  switch (node.kind) {
    case 'object':
      return new Map(node.keys.map((key, index) => [key, [node.guards[index]!]]));
    case 'lazy':
      return of(node.resolve());
    case 'refine':
      needRulesKept(keysOnly, where);
      return of(node.guard);
    case 'intersection': {
      const all: Declared = new Map();
      for (const member of node.guards) {
        if (isKeyless(member)) continue;
        for (const [key, guards] of of(member)) all.set(key, [...(all.get(key) ?? []), ...guards]);
      }
      return all;
    }
    case 'union': {
      need(keysOnly, where, 'one object, and a union has a shape for each member');
      const [first = [], ...others] = node.guards.map(of);
      return new Map([...first].filter(([key]) => others.every((other) => other.has(key))));
    }
    default:
      throw TypeError(`${where} needs a guard made by objectOf, got one of kind ${node.kind}`);
  }
}
