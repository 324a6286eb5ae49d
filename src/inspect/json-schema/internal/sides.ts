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
  type ConverterNode,
  type DefaultInputNode,
  type DefaultNode,
  type Part,
  type ToObjectNode,
  type WrapperNode,
} from '../../../core/internal/converter-node.js';
import { need, needGuard } from '../../../core/internal/misuse.js';
import { bareNodeOf, type Check } from '../../../core/internal/node.js';
import { remembered } from '../../../core/internal/remembered.js';
import { isJsonValue } from '../../../predicates/object/is-json-value.js';
import { isNever } from '../../../predicates/primitive/is-never.js';
import { isString } from '../../../predicates/primitive/is-string.js';
import type { JsonSchema } from '../json-schema.js';
import { forNewerKind, rowOf } from '../../internal/newer-copy.js';
import { dryRunner, type MissingField } from './dry-run.js';
import { asJson, isAnything } from './keywords.js';
import { checksOfInput, isRule, scalarsOf, stepsOf } from './pipes.js';
import { asStripped, formRewriter } from './rewritten.js';
import { boundsOf, scalarSides, type Side } from './scalar-sides.js';
import { unknownValue, withKeywords, withStandIn } from './stand-ins.js';

// A converter has two sides: what it reads, and what it gives. This file turns one side into a guard,
// so that the writer of schemas has to know only guards.

type Reader = (part: Part) => Guard<unknown>;

interface Context {
  readonly side: Side;
  /**
   * Readers whose guards judge whether a default is good input, and good output. They have no judges
   * of their own and pass over defaults, since the default of a recursive converter lies within it.
   */
  readonly judges?: Readonly<Record<Side, Reader>>;
  /** On the input side of `fromForm`. */
  readonly missingField?: MissingField | undefined;
  /** What later steps of a pipe demand of a number that travels as text. */
  readonly bounds?: readonly JsonSchema[];
}

/** What a client would send to mean a default. A validator may put it in place of the key. */
function defaultToSend(
  { kind, inner, value }: DefaultNode | DefaultInputNode,
  { input, output }: Readonly<Record<Side, Reader>>,
): unknown {
  if (kind !== 'withDefaultInput' && !output(inner)(value)) return undefined;
  if (isJsonValue(value)) return input(inner)(value) ? value : undefined;
  try {
    // Dates and bigints become text, which must not be a value that the converter would keep as it is.
    const sent = asJson(value);
    return input(inner)(sent) && !output(inner)(sent) ? sent : undefined;
  } catch {
    // It has a cycle.
    return undefined;
  }
}

/** A guard that also passes a default of another type. */
function orDefault(guard: Guard<unknown>, value: unknown): Guard<unknown> {
  if (value === null) return nullable(guard);
  const other = unknownValue('a default that JSON lacks');
  return isUnion(guard, isJsonValue(value) ? withKeywords(other, { const: value }) : other);
}

function readerOf(context: Context): Reader {
  const { side, judges, missingField, bounds = [] } = context;
  const isInput = side === 'input';
  const guards = new Map<Part, Check>();
  const scalars = scalarSides(bounds);
  const whenMissing = dryRunner(missingField);
  const readGuard = missingField ? formRewriter(missingField) : (guard: Check) => guard;
  let readForm = missingField && read;

  function read(part: Part): Guard<unknown> {
    return remembered(guards, part, () =>
      isConverter(part) ? readNode(converterNodeOf(part)) : readGuard(part),
    ) as Guard<unknown>;
  }

  /** The guard of a key or an item, which says whether that may be missing on this side. */
  function readField(part: Part): Guard<unknown> {
    const fate = whenMissing(part);
    const optional = isInput ? fate !== 'refused' : fate === 'left out';
    return noted('toJsonSchema', read(part), { optional });
  }

  function readObject({ keys, parts, unknownKeys }: ToObjectNode): Check {
    const isClosed = isInput ? unknownKeys === 'refuse' : unknownKeys !== 'keep';
    const fields = keys.map((key, index): [typeof key, Check] => [key, readField(parts[index]!)]);
    return guardOfFields(fields, isClosed ? isNever : undefined);
  }

  function readDefault(node: DefaultNode | DefaultInputNode): Check {
    const { kind, inner, value } = node;
    const guard = read(inner);
    // What a function makes may differ from call to call, so it is not called.
    if (!judges || value === undefined || typeof value === 'function') return guard;
    if (isInput) {
      const sent = defaultToSend(node, judges);
      return sent === undefined ? guard : withKeywords(guard, { default: sent });
    }
    const isUsual = kind === 'withDefaultInput' || judges.output(inner)(value);
    return isUsual ? guard : orDefault(guard, value);
  }

  /** Reads a step of a pipe. If its numbers travel as text, the checks after it have to go inside it. */
  function readStep(step: Part, checks: readonly Check[]): Guard<unknown> {
    const more = checks.map(boundsOf).filter((bound) => !isAnything(bound));
    const names = more.length ? scalarsOf(step, side) : [];
    const isText = names.includes('toBigInt') || (isInput && names.includes('toNumberIn'));
    if (!isText || names.includes(undefined)) return read(step);
    return readerOf({ ...context, bounds: [...bounds, ...more] })(step);
  }

  function readPipeInput([first, ...later]: readonly Part[]): Check {
    const next = later.findIndex(isConverter);
    const checks = (next < 0 ? later : later.slice(0, next)) as Check[];
    return refine(readStep(first!, checks), ...checksOfInput(first!, later).map(read));
  }

  function readPipeOutput(steps: readonly Part[]): Check {
    const last = Math.max(0, steps.map(isConverter).lastIndexOf(true));
    const checks = steps.slice(last + 1).map(read);
    const given = readStep(steps[last]!, checks);
    const names = scalarsOf(steps[last]!, side);
    if (names.some((name) => name === 'toBigInt' || name === 'toDate' || name === 'toDateIn')) {
      // Built-in checks judge the date or the bigint, and say nothing of its text.
      const isOwn = (check: Check): boolean => bareNodeOf(check).kind === 'opaque';
      return refine(given, ...checks.map((one) => (isOwn(one) ? one : withStandIn(one, {}))));
    }
    // A guard after `transform` says what that gives.
    const isToldLater = bareNodeOf(given).kind === 'opaque' && !checks.every(isRule);
    return refine(isToldLater ? withKeywords(given, {}) : given, ...checks);
  }

  function readFormInput({ inner, missingField }: WrapperNode): Check {
    const guard = (readForm ??= readerOf({ ...context, missingField }))(inner);
    // A form that is optional as a whole may be sent with no fields at all.
    return whenMissing(inner) === 'refused' ? guard : withKeywords(guard, { required: undefined });
  }

  function readNode(node: ConverterNode): Check {
    switch (node.kind) {
      case 'scalar':
        return rowOf(scalars, node.name)?.[side] ?? unknownValue(node.name);
      case 'toObjectOf':
        return readObject(node);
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
        return (isInput ? readPipeInput : readPipeOutput)(node.parts.flatMap(stepsOf));
      case 'toOptional':
        // A default inside never comes into play.
        return optional(withKeywords(read(node.inner), { default: undefined }));
      case 'toNullable':
        return nullable(read(node.inner));
      case 'withDefault':
      case 'withDefaultInput':
      case 'withFallback':
        return readDefault(node);
      case 'fromJson':
        return isInput ? isString : read(node.inner);
      case 'splitBy':
        return isInput ? isString : arrayOf(read(node.inner));
      case 'fromForm':
        return isInput ? readFormInput(node) : read(node.inner);
      case 'fromEnv':
        return read(node.inner);
      case 'stripped':
        return isInput ? read(node.inner) : asStripped(read(node.inner));
      case 'transform':
        return isInput ? read(node.inner) : unknownValue('what a transform gives');
      case 'toLazy':
        return lazy(() => read(node.resolve()));
      case 'noted': {
        const { label, about } = node;
        const notes = { ...(label && { label }), ...(about && { about }) };
        return noted('toJsonSchema', read(node.inner), notes);
      }
      case 'opaqueConverter':
        return unknownValue('a converter from an older version');
      default:
        return unknownValue(forNewerKind(node, 'a converter from a newer version'));
    }
  }

  return read;
}

/** A guard whose schema is that of one side of a converter. A guard is both its own sides. */
export function sideOf(part: Part, side: Side = 'input'): Check {
  need(side === 'input' || side === 'output', 'toJsonSchema', `input or output as io, got ${side}`);
  if (!isConverter(part)) return needGuard(part, 'toJsonSchema');
  const judges = { input: readerOf({ side: 'input' }), output: readerOf({ side: 'output' }) };
  return readerOf({ side, judges })(part);
}
