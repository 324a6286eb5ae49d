import {
  converterNodeOf,
  isConverter,
  partNodeOf,
  type Part,
  type ScalarName,
} from '../../../core/internal/converter-node.js';
import { bareNodeOf, type Check } from '../../../core/internal/node.js';
import { isAsyncCheck } from '../../internal/async-check.js';
import { forNewerKind } from '../../internal/newer-copy.js';
import type { Side } from './scalar-sides.js';

/**
 * How what a part gives compares with the input that its schema describes: it is the same, or a
 * container of the same size with other things in it, or something else.
 */
type Likeness = 'same' | 'container' | 'other';

const TEXT_TO_TEXT: readonly ScalarName[] = ['trimmed', 'lowerCased', 'upperCased'];
const SAME_TYPE: readonly ScalarName[] = ['toNumber', 'toInteger', 'toBoolean', 'toText'];

/** The steps of a pipe, with those of the pipes in it. No schema can say an async check. */
export function stepsOf(part: Part): readonly Part[] {
  if (isAsyncCheck(part)) return [];
  const node = partNodeOf(part);
  return node.kind === 'pipe' ? node.parts.flatMap(stepsOf) : [part];
}

function tidiesText(part: Part): boolean {
  const node = partNodeOf(part);
  if (node.kind === 'noted') return tidiesText(node.inner);
  return node.kind === 'scalar' && TEXT_TO_TEXT.includes(node.name);
}

function likenessOf(part: Part): Likeness {
  if (!isConverter(part)) return 'same';
  const node = converterNodeOf(part);
  switch (node.kind) {
    case 'scalar':
      return SAME_TYPE.includes(node.name) || tidiesText(part) ? 'same' : 'other';
    case 'toOptional':
    case 'toNullable':
    case 'withDefault':
    case 'withDefaultInput':
    case 'withFallback':
    case 'fromForm':
    case 'fromEnv':
    case 'noted':
      return likenessOf(node.inner);
    case 'toObjectOf':
    case 'toArrayOf':
    case 'toTupleOf':
    case 'toRecordOf':
    case 'stripped':
      return 'container';
    case 'toUnion': {
      const all = node.parts.map(likenessOf);
      if (all.includes('other')) return 'other';
      return all.includes('container') ? 'container' : 'same';
    }
    case 'pipe': {
      const [first, ...later] = stepsOf(part);
      return later.filter(isConverter).every(tidiesText) ? likenessOf(first!) : 'other';
    }
    case 'fromJson':
    case 'splitBy':
    case 'transform':
    case 'toLazy':
    case 'opaqueConverter':
      return 'other';
    default:
      return forNewerKind(node, 'other');
  }
}

/** The parts whose value a part passes on as it is, on one side. */
function passedOnBy(part: Part, side: Side): readonly Part[] | undefined {
  if (!isConverter(part)) return undefined;
  const node = converterNodeOf(part);
  switch (node.kind) {
    case 'toOptional':
    case 'toNullable':
    case 'withDefault':
    case 'withDefaultInput':
    case 'withFallback':
    case 'noted':
      return [node.inner];
    case 'toLazy':
      return [node.resolve()];
    case 'toUnion':
      return node.parts;
    case 'fromJson':
      return side === 'output' ? [node.inner] : undefined;
    case 'pipe': {
      const last = node.parts.filter(isConverter).pop();
      return last && (side === 'output' || last === node.parts[0]) ? [last] : undefined;
    }
    case 'scalar':
    case 'toObjectOf':
    case 'toArrayOf':
    case 'toTupleOf':
    case 'toRecordOf':
    case 'fromForm':
    case 'fromEnv':
    case 'splitBy':
    case 'stripped':
    case 'transform':
    case 'opaqueConverter':
      return undefined;
    default:
      return forNewerKind(node, undefined);
  }
}

/** The names of the scalars under a part's wrappers and unions, and `undefined` for anything else there. */
export function scalarsOf(root: Part, side: Side): (ScalarName | undefined)[] {
  const names: (ScalarName | undefined)[] = [];
  // A set's loop takes in what is added on the way, and each part once.
  const parts = new Set([root]);
  for (const part of parts) {
    const node = partNodeOf(part);
    const inner = passedOnBy(part, side);
    if (inner) for (const one of inner) parts.add(one);
    else names.push(node.kind === 'scalar' ? node.name : undefined);
  }
  return names;
}

/** Whether a step only narrows a value, and does not say what type it has. */
export function isRule(step: Check): boolean {
  const { kind } = bareNodeOf(step);
  return kind === 'rule' || kind === 'opaque';
}

function isNonEmpty(step: Check): boolean {
  const node = bareNodeOf(step);
  return node.kind === 'type' && node.name === 'non-empty array';
}

/** The later steps of a pipe that hold for its input too. */
export function checksOfInput(first: Part, later: readonly Part[]): Check[] {
  const likeness = likenessOf(first);
  const checks: Check[] = [];
  for (const step of likeness === 'other' ? [] : later) {
    if (!isConverter(step)) {
      if (likeness === 'same' || isRule(step) || isNonEmpty(step)) checks.push(step);
    } else if (!tidiesText(step)) break;
  }
  return checks;
}
