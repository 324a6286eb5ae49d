import type { Guard } from '../../core/guard.js';
import {
  isConverter,
  isOptionalPart,
  partNodeOf,
  type Part,
} from '../../core/internal/converter-node.js';
import { isDefined } from '../../predicates/primitive/is-defined.js';
import { isIntersection } from '../is-intersection.js';
import { isUnion } from '../is-union.js';
import { nullable } from '../nullable.js';
import { refine } from '../refine.js';
import { noted } from './noted.js';

const definedGuard = (guard: Part): Guard<unknown> => defined(guard) as Guard<unknown>;

/** A field's guard or converter without its optional layers, and refusing `undefined`. */
export function defined(field: Part): Part {
  const node = partNodeOf(field);
  // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- any other kind is asked about `undefined`
  switch (node.kind) {
    case 'optional':
      return defined(node.guard);
    case 'toOptional':
      return defined(node.inner);
    case 'nullable':
      return nullable(definedGuard(node.guard));
    case 'toNullable':
      return node.make(defined(node.inner));
    case 'note': {
      const guard = definedGuard(node.guard);
      const notes = { ...node, guard, optional: false };
      return noted('required', guard, notes);
    }
    case 'noted': {
      const inner = defined(node.inner);
      const notes = { ...node, inner, optional: false };
      return noted('required', inner, notes);
    }
    case 'refine':
      return refine(definedGuard(node.guard), ...node.rules);
    case 'pipe':
      return node.make(defined(node.parts[0]!), ...node.parts.slice(1));
    case 'union':
      return isUnion(...node.guards.map(definedGuard));
    case 'toUnion':
      return node.make(...node.parts.map(defined));
    // These may let `undefined` through, and asking them could run a user's code.
    case 'opaque':
    case 'lazy':
    case 'intersection':
    case 'not':
      return isIntersection(isDefined, field as Guard<unknown>);
    default:
      if (isConverter(field))
        return isOptionalPart(field) ? noted('required', field, { optional: false }) : field;
      return field(undefined) ? isIntersection(isDefined, field as Guard<unknown>) : field;
  }
}
