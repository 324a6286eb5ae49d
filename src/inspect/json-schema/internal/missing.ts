import {
  converterNodeOf,
  isConverter,
  isOptionalPart,
  type Part,
} from '../../../core/internal/converter-node.js';
import { bareNodeOf, type Check } from '../../../core/internal/node.js';
import { forNewerKind } from '../../internal/newer-copy.js';

/** What becomes of a key or an item that is not in the input. */
export type Missing = 'refused' | 'left out' | 'filled';

function passes(guard: Check, value: unknown): boolean {
  try {
    return !!guard(value);
  } catch {
    // A predicate of the user's own need not expect it.
    return false;
  }
}

/** Tells it for each part. In a form, a missing checkbox is false and a missing list is empty. */
export function missingReader(isForm: boolean): (part: Part) => Missing {
  const known = new Map<Part, Missing>();

  function missing(part: Part): Missing {
    if (!known.has(part)) {
      // The answer for a part that is reached again from within itself.
      known.set(part, 'refused');
      known.set(part, isOptionalPart(part) ? 'left out' : read(part));
    }
    return known.get(part)!;
  }

  function read(part: Part): Missing {
    if (!isConverter(part)) {
      if (passes(part, undefined)) return 'left out';
      return isForm && bareNodeOf(part).kind === 'array' ? 'filled' : 'refused';
    }
    const node = converterNodeOf(part);
    switch (node.kind) {
      case 'withDefault':
        return node.value === undefined ? 'left out' : 'filled';
      case 'withDefaultInput':
        return node.value === undefined ? missing(node.inner) : 'filled';
      case 'withFallback':
        if (missing(node.inner) !== 'refused') return missing(node.inner);
        return node.value === undefined ? 'left out' : 'filled';
      case 'toOptional':
        return 'left out';
      case 'toNullable':
      case 'transform':
      case 'stripped':
      case 'noted':
        return missing(node.inner);
      case 'toLazy':
        return missing(node.resolve());
      case 'toUnion':
        return node.parts.map(missing).find((answer) => answer !== 'refused') ?? 'refused';
      case 'pipe': {
        const decisive = node.parts.find((step) => missing(step) !== 'left out');
        return decisive ? missing(decisive) : 'left out';
      }
      case 'scalar':
        return isForm && node.name === 'toBoolean' ? 'filled' : 'refused';
      case 'toArrayOf':
      case 'splitBy':
        return isForm ? 'filled' : 'refused';
      case 'toObjectOf':
        return isForm && !node.parts.map(missing).includes('refused') ? 'filled' : 'refused';
      case 'toTupleOf':
      case 'toRecordOf':
      case 'fromJson':
      case 'fromForm':
      case 'fromEnv':
      case 'opaqueConverter':
        return 'refused';
      default:
        return forNewerKind(node, 'refused');
    }
  }

  return missing;
}
