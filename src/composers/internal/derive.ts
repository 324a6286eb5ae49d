import type { Guard } from '../../core/guard.js';
import { isConverter, partNodeOf, type Part } from '../../core/internal/converter-node.js';
import { need, needGuard } from '../../core/internal/misuse.js';
import { nodeOf, type Check } from '../../core/internal/node.js';
import { isIntersection } from '../is-intersection.js';
import { isUnion } from '../is-union.js';
import { refine } from '../refine.js';
import type { ObjectPart } from './fields.js';

/** One derivation of a guard or a converter from another. */
interface Derivation {
  readonly where: string;
  /** Whether each result still suits the rules about the whole object. */
  readonly keepsRules: boolean;
  /** Makes what stands in for one object of the source. */
  readonly edit: (object: ObjectPart) => Part;
  /** Called when part of the source cannot be read yet. */
  readonly onLazy?: () => void;
}

export function needRulesKept(keepsRules: boolean, where: string): void {
  need(
    keepsRules,
    where,
    'an object without rules, which may read any key: derive first, and add the rules afterwards',
  );
}

export function noObjectError(part: Part, where: string): TypeError {
  const wanted = isConverter(part) ? 'a converter made by toObjectOf' : 'a guard made by objectOf';
  return TypeError(`${where} needs ${wanted}, got one of kind ${partNodeOf(part).kind}`);
}

/** Whether a member of an intersection, such as `isPlainObject`, declares no keys to derive from. */
export function isKeyless(member: Check): boolean {
  const { kind } = nodeOf(member);
  return kind === 'type' || kind === 'instance';
}

/** The source with each of its objects edited, under the unions, rules and wrappers that it had. */
export function derive<G>(source: unknown, { where, keepsRules, edit, onLazy }: Derivation): G {
  const done = new Map<Part, Part>();

  function partOf(part: Part): Part {
    if (!done.has(part)) done.set(part, rebuild(part));
    return done.get(part)!;
  }

  function guardOf(guard: Check): Guard<unknown> {
    const derived = partOf(guard);
    need(!isConverter(derived), where, 'a converter on both sides, or a guard made by objectOf');
    return derived as Guard<unknown>;
  }

  function rebuild(part: Part): Part {
    const node = partNodeOf(part);
    // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- no other kind declares keys
    switch (node.kind) {
      case 'object':
      case 'toObjectOf':
        return edit(node);
      // A name or a description would no longer be true.
      case 'note':
        return partOf(node.guard);
      case 'noted':
        return partOf(node.inner);
      case 'refine':
        needRulesKept(keepsRules, where);
        return refine(guardOf(node.guard), ...node.rules);
      case 'pipe':
        needRulesKept(keepsRules, where);
        need(!node.parts.slice(1).some(isConverter), where, 'a pipe whose later steps only check');
        return node.make(partOf(node.parts[0]!), ...node.parts.slice(1));
      case 'union':
        return isUnion(...node.guards.map(guardOf));
      case 'toUnion':
        return node.make(...node.parts.map(partOf));
      case 'intersection':
        need(!node.guards.every(isKeyless), where, 'an intersection with an objectOf in it');
        return isIntersection(
          ...node.guards.map((member) =>
            isKeyless(member) ? (member as Guard<unknown>) : guardOf(member),
          ),
        );
      case 'lazy':
        onLazy?.();
        return node.make(() => guardOf(node.resolve()), { maxDepth: node.maxDepth });
      case 'toLazy':
        onLazy?.();
        return node.make(() => partOf(node.resolve()), { maxDepth: node.maxDepth });
      case 'fromJson':
      case 'fromForm':
      case 'fromEnv':
      case 'stripped':
        return node.make(partOf(node.inner));
      default:
        throw noObjectError(part, where);
    }
  }

  return partOf(isConverter(source) ? source : needGuard(source, where)) as G;
}
