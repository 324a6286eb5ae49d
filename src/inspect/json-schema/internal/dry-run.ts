import {
  converterNodeOf,
  isConverter,
  isOptionalPart,
  type ConverterNode,
  type Part,
} from '../../../core/internal/converter-node.js';
import { innerMap } from '../../../core/internal/inner-map.js';
import { hasOwn, type Fields } from '../../../core/internal/keys.js';
import type { Check } from '../../../core/internal/node.js';
import { forNewerKind } from '../../internal/newer-copy.js';
import { stepsOf } from './pipes.js';

// Works out from the nodes what a converter makes of a missing key. To run it would call the user's
// transforms, and the functions that make defaults. A result is the value, or else one of these:
const REFUSED = /* @__PURE__ */ Symbol();
const SOME_VALUE = /* @__PURE__ */ Symbol();
const MAYBE_UNDEFINED = /* @__PURE__ */ Symbol();

/** What a part is given when its key is not in the input: `undefined`, except in a form. */
export type MissingField = (part: Part) => unknown;

export function passes(guard: Check, value: unknown): boolean {
  try {
    return !!guard(value);
  } catch {
    // A predicate of the user's own need not expect this value.
    return false;
  }
}

const resultOfDefault = (value: unknown): unknown => (value === undefined ? value : SOME_VALUE);

/** Tells what becomes of each part's key or item when the input lacks it. */
export function dryRunner(
  missingField?: MissingField,
): (part: Part) => 'refused' | 'left out' | 'filled' {
  const results = new Map<Part, Map<unknown, unknown>>();

  function run(part: Part, value: unknown): unknown {
    const known = innerMap(results, part);
    if (!known.has(value)) {
      // The result for a part that is reached again from within itself.
      known.set(value, REFUSED);
      if (isConverter(part)) known.set(value, runNode(converterNodeOf(part), value));
      else if (passes(part, value)) known.set(value, value);
    }
    return known.get(value);
  }

  const runField = (part: Part, value: unknown): unknown =>
    value === undefined && isOptionalPart(part) ? undefined : run(part, value);

  function runFields(
    parts: readonly Part[],
    keys: readonly PropertyKey[],
    value: unknown,
  ): unknown {
    if (value === undefined) return REFUSED;
    const fields = Object(value) as Fields;
    const isRefused = (key: PropertyKey, index: number): boolean =>
      runField(parts[index]!, hasOwn(fields, key) ? fields[key] : undefined) === REFUSED;
    return keys.some(isRefused) ? REFUSED : SOME_VALUE;
  }

  /** A step is taken to pass a value that is not known. */
  function runStep(result: unknown, step: Part): unknown {
    if (result === REFUSED || result === SOME_VALUE) return result;
    if (result !== MAYBE_UNDEFINED) return run(step, result);
    return mayBeUndefined(run(step, undefined)) ? MAYBE_UNDEFINED : SOME_VALUE;
  }

  function runNode(node: ConverterNode, value: unknown): unknown {
    const isMissing = value === undefined;
    switch (node.kind) {
      case 'withDefault':
        return isMissing ? resultOfDefault(node.value) : run(node.inner, value);
      case 'withDefaultInput':
        return isMissing && node.value !== undefined ? SOME_VALUE : run(node.inner, value);
      case 'withFallback': {
        const result = run(node.inner, value);
        return result === REFUSED ? resultOfDefault(node.value) : result;
      }
      case 'toOptional':
        return isMissing ? undefined : run(node.inner, value);
      case 'toNullable':
      case 'stripped':
      case 'noted':
        return run(node.inner, value);
      case 'transform': {
        const result = run(node.inner, value);
        if (result === REFUSED) return REFUSED;
        return mayBeUndefined(result) ? MAYBE_UNDEFINED : SOME_VALUE;
      }
      case 'toLazy':
        return run(node.resolve(), value);
      case 'toUnion': {
        const member = node.parts.find((part) => run(part, value) !== REFUSED);
        return member ? run(member, value) : REFUSED;
      }
      case 'pipe':
        return node.parts.flatMap(stepsOf).reduce(runStep, value);
      case 'toObjectOf':
        return runFields(node.parts, node.keys, value);
      case 'toTupleOf':
        return runFields(node.parts, [...node.parts.keys()], value);
      case 'splitBy':
        return value === '' ? [] : REFUSED;
      // What a form gives these is `false`, `[]` or `{}`, which they pass on.
      case 'scalar':
      case 'toArrayOf':
      case 'toRecordOf':
        return isMissing ? REFUSED : value;
      case 'fromJson':
      case 'fromForm':
      case 'fromEnv':
      case 'opaqueConverter':
        return isMissing ? REFUSED : SOME_VALUE;
      default:
        return forNewerKind(node, REFUSED);
    }
  }

  return (part) => {
    const result = runField(part, missingField?.(part));
    if (result === REFUSED) return 'refused';
    return mayBeUndefined(result) ? 'left out' : 'filled';
  };
}

const mayBeUndefined = (result: unknown): boolean =>
  result === undefined || result === MAYBE_UNDEFINED;
