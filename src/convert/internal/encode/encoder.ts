// An encoder is a converter that runs the other way. Containers and unions are the usual ones,
// made around encoders, so paths, limits and cycles are dealt with as in converting.
import {
  converterNodeOf,
  isConverter,
  type AnyConverter,
  type Part,
} from '../../../core/internal/converter-node.js';
import { remembered } from '../../../core/internal/remembered.js';
import { forNewerKind } from '../../../inspect/internal/newer-copy.js';
import type { Convertible } from '../../converter.js';
import { toArrayOf } from '../../to-array-of.js';
import { stepOf } from '../steps/step.js';
import { instanceEncoder, recordEncoder, tupleEncoder } from './containers.js';
import { noWayBack, type Form } from './encoding.js';
import { pipeEncoder } from './pipe.js';
import { scalarEncoder } from './scalar.js';
import { jsonEncoder, splitEncoder } from './text.js';
import { transformEncoder } from './transform.js';
import { unionEncoder } from './union.js';
import { defaultEncoder, notedEncoder, passingEncoder } from './wrappers.js';

const encoders: Partial<Record<Form, WeakMap<AnyConverter, Part>>> = {};

function newEncoder(converter: AnyConverter, form: Form): Part {
  const node = converterNodeOf(converter);
  const back = (part: Part): Convertible => encoderOf(part, form) as Convertible;
  switch (node.kind) {
    case 'scalar':
      return scalarEncoder(node, stepOf(converter, 'encode'), form);
    case 'toObjectOf':
      return node.make(
        Object.fromEntries(node.keys.map((key, index) => [key, back(node.parts[index]!)])),
        node,
      );
    case 'toTupleOf':
      return tupleEncoder(node.parts.map(back), node.rest && back(node.rest));
    case 'toArrayOf':
      return toArrayOf(back(node.inner));
    case 'toRecordOf':
      return recordEncoder(encoderOf(node.key, 'text'), back(node.inner));
    case 'toLazy':
      return node.make(() => back(node.resolve()), node);
    case 'toUnion':
      return unionEncoder(node, converter, back);
    case 'pipe':
      return pipeEncoder(node, form, encoderOf);
    case 'toOptional':
    case 'toNullable':
      return passingEncoder(node, back(node.inner));
    case 'withDefault':
    case 'withDefaultInput':
    case 'withFallback':
      return defaultEncoder(node, converter, back(node.inner));
    case 'fromJson':
      return jsonEncoder(encoderOf(node.inner, 'json'));
    case 'splitBy':
      return splitEncoder(node, encoderOf(node.inner, 'text'));
    case 'transform':
      return node.type
        ? instanceEncoder(node.type, back(node.inner) as AnyConverter)
        : transformEncoder(node, converter, back(node.inner));
    case 'fromForm':
    case 'fromEnv':
      return back(node.inner);
    case 'stripped':
      return converter;
    case 'noted':
      return notedEncoder(node, back(node.inner));
    case 'opaqueConverter':
      return noWayBack('a converter from an older version');
    default:
      return noWayBack(forNewerKind(node, 'a converter from a newer version'));
  }
}

/** What turns a part's results into its input. A guard does that itself. */
export const encoderOf = (part: Part, form: Form): Part =>
  isConverter(part)
    ? remembered((encoders[form] ??= new WeakMap()), part, () => newEncoder(part, form))
    : part;
