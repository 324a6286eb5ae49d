import { arrayOf } from '../../../composers/array-of.js';
import { noted } from '../../../composers/internal/noted.js';
import { guardOfFields } from '../../../composers/internal/object-node.js';
import { isUnion } from '../../../composers/is-union.js';
import { lazy } from '../../../composers/lazy.js';
import { nullable } from '../../../composers/nullable.js';
import { optional } from '../../../composers/optional.js';
import { recordOf } from '../../../composers/record-of.js';
import { refine } from '../../../composers/refine.js';
import { tupleOf } from '../../../composers/tuple-of.js';
import type { Guard } from '../../../core/guard.js';
import {
  converterNodeOf,
  isConverter,
  type AnyConverter,
  type ConverterNode,
  type DefaultInputNode,
  type DefaultNode,
  type Part,
  type ScalarName,
  type ToObjectNode,
} from '../../../core/internal/converter-node.js';
import { bareNodeOf, withNode, type Check, type Notes } from '../../../core/internal/node.js';
import { isInteger } from '../../../predicates/number/is-integer.js';
import { isDate } from '../../../predicates/object/is-date.js';
import { isJsonValue } from '../../../predicates/object/is-json-value.js';
import { isBigInt } from '../../../predicates/primitive/is-bigint.js';
import { isBoolean } from '../../../predicates/primitive/is-boolean.js';
import { isNever } from '../../../predicates/primitive/is-never.js';
import { isNumber } from '../../../predicates/primitive/is-number.js';
import { isString } from '../../../predicates/primitive/is-string.js';
import type { JsonSchema } from '../json-schema.js';
import { forNewerKind, rowOf } from '../../internal/newer-copy.js';
import { closedCopy } from './closed.js';
import { missingReader } from './missing.js';
import { checksOfInput, isRule, stepsOf } from './pipes.js';

type Side = 'input' | 'output';
type Any = Guard<unknown>;
type Reader = (part: Part) => Any;

const withNotes = (guard: Check, notes: Notes): Any => noted('toJsonSchema', guard, notes);

const withKeywords = (guard: Check, jsonSchema: JsonSchema): Any =>
  withNotes(guard, { about: { jsonSchema } });

/** Stands for values that nothing is known about, so that it vouches for none. */
const unknownValue = (label: string): Any => withNode(() => false, { kind: 'opaque', label });

/** The input is the one form that a client should send, of all that the converter would read. */
const scalarSides = (): Readonly<Record<ScalarName, Readonly<Record<Side, Any>>>> => ({
  toNumber: { input: isNumber, output: isNumber },
  toInteger: { input: isInteger, output: isInteger },
  toBoolean: { input: isBoolean, output: isBoolean },
  toText: { input: isString, output: isString },
  trimmed: { input: isString, output: isString },
  lowerCased: { input: isString, output: isString },
  upperCased: { input: isString, output: isString },
  toNumberIn: { input: isUnion(isString, isNumber), output: isNumber },
  toBigInt: {
    input: isUnion(withKeywords(isString, { pattern: '^-?\\d+$' }), isInteger),
    output: isBigInt,
  },
  toDate: { input: withKeywords(isString, { format: 'date-time' }), output: isDate },
  toDateIn: { input: isString, output: isDate },
});

/**
 * Turns converters into the guards of one side. `bare` has readers that leave defaults out, whose
 * guards can be asked about a default while this one is still at work.
 */
function readerOf(side: Side, bare?: Readonly<Record<Side, Reader>>, isForm = false): Reader {
  const guards = new Map<AnyConverter, Any>();
  const scalars = scalarSides();
  const missing = missingReader(isForm);
  const isInput = side === 'input';
  let readForm = isForm || !isInput ? read : undefined;

  function read(part: Part): Any {
    if (!isConverter(part)) return part as Any;
    const guard = guards.get(part) ?? guardOf(converterNodeOf(part));
    guards.set(part, guard);
    return guard;
  }

  const readField = (part: Part): Any =>
    withNotes(read(part), {
      optional: isInput ? missing(part) !== 'refused' : missing(part) === 'left out',
    });

  function objectSide({ keys, parts, unknownKeys }: ToObjectNode): Any {
    const isClosed = isInput ? unknownKeys === 'refuse' : unknownKeys !== 'keep';
    const fields = keys.map((key, index): [typeof key, Check] => [key, readField(parts[index]!)]);
    return guardOfFields(fields, isClosed ? isNever : undefined);
  }

  function defaultSide({ kind, inner, value }: DefaultNode | DefaultInputNode): Any {
    const guard = read(inner);
    // What a function makes may differ from call to call, so it is not called.
    if (!bare || value === undefined || typeof value === 'function') return guard;
    const isUsualOutput = kind === 'withDefaultInput' || bare.output(inner)(value);
    if (isInput) {
      // A validator may put the default in place of the key, so it has to be good input too.
      const canBeSent = isJsonValue(value) && isUsualOutput && bare.input(inner)(value);
      return canBeSent ? withKeywords(guard, { default: value }) : guard;
    }
    if (isUsualOutput) return guard;
    if (value === null) return nullable(guard);
    const other = unknownValue('a default that JSON lacks');
    return isUnion(guard, isJsonValue(value) ? withKeywords(other, { const: value }) : other);
  }

  function pipeSide(steps: readonly Part[]): Any {
    if (isInput) return refine(read(steps[0]!), ...checksOfInput(steps[0]!, steps.slice(1)));
    const last = Math.max(0, steps.map(isConverter).lastIndexOf(true));
    const given = read(steps[last]!);
    const checks = steps.slice(last + 1).map(read);
    // A guard after `transform` says what that gives.
    const isToldLater = bareNodeOf(given).kind === 'opaque' && !checks.every(isRule);
    return refine(isToldLater ? withKeywords(given, {}) : given, ...checks);
  }

  function guardOf(node: ConverterNode): Any {
    switch (node.kind) {
      case 'scalar':
        return rowOf(scalars, node.name)?.[side] ?? unknownValue(node.name);
      case 'toObjectOf':
        return objectSide(node);
      case 'toArrayOf':
        return arrayOf(read(node.inner));
      case 'toTupleOf': {
        const items = node.parts.map(readField);
        return node.rest ? tupleOf(items, read(node.rest)) : tupleOf(items);
      }
      case 'toRecordOf':
        return recordOf(read(node.key) as Guard<string>, read(node.inner));
      case 'toUnion':
        return isUnion(...node.parts.map(read));
      case 'pipe':
        return pipeSide(node.parts.flatMap(stepsOf));
      case 'toOptional':
        // A default inside never comes into play.
        return optional(withKeywords(read(node.inner), { default: undefined }));
      case 'toNullable':
        return nullable(read(node.inner));
      case 'withDefault':
      case 'withDefaultInput':
      case 'withFallback':
        return defaultSide(node);
      case 'fromJson':
        return isInput ? isString : read(node.inner);
      case 'splitBy':
        return isInput ? isString : arrayOf(read(node.inner));
      case 'fromForm':
        return (readForm ??= readerOf(side, bare, true))(node.inner);
      case 'fromEnv':
        return read(node.inner);
      case 'stripped':
        return isInput ? read(node.inner) : closedCopy(read(node.inner));
      case 'transform':
        return isInput ? read(node.inner) : unknownValue('what a transform gives');
      case 'toLazy':
        return lazy(() => read(node.resolve()));
      case 'noted': {
        const { label, about } = node;
        return withNotes(read(node.inner), { ...(label && { label }), ...(about && { about }) });
      }
      case 'opaqueConverter':
        return unknownValue('a converter from an older version');
      default:
        return unknownValue(forNewerKind(node, 'a converter from a newer version'));
    }
  }

  return read;
}

/** A guard whose schema is that of what a converter reads, or of what it gives. */
export const sideOf = (converter: AnyConverter, side: Side): Check =>
  readerOf(side, { input: readerOf('input'), output: readerOf('output') })(converter);
