import { instanceOf } from '../../../composers/instance-of.js';
import {
  converterNodeOf,
  isConverter,
  type AnyConverter,
  type Part,
  type ToObjectNode,
} from '../../../core/internal/converter-node.js';
import { setField, type Fields } from '../../../core/internal/keys.js';
import { below, type Place } from '../../../inspect/explain/internal/fault.js';
import type { Convertible } from '../../converter.js';
import { toRecordOf } from '../../to-record-of.js';
import { toTupleOf } from '../../to-tuple-of.js';
import { stepOf, type Job } from '../steps/step.js';
import { encoderWith, tryEncoder } from './encoding.js';

/** Leaves out the last listed items while they are `undefined`, which JSON would make `null`. */
export function tupleEncoder(items: readonly Convertible[], rest?: Convertible): AnyConverter {
  const { run } = stepOf(rest ? toTupleOf(items, rest) : toTupleOf(items), 'encode');
  return encoderWith((value, at, job) => {
    const input = run(value, at, job) as unknown[] | undefined;
    if (input && input.length <= items.length)
      while (input.length && input[input.length - 1] === undefined) input.pop();
    return input;
  });
}

/** A record holds every key as text, also one that its converter gave as a number. */
function keyEncoder(key: AnyConverter): AnyConverter {
  const { run } = stepOf(key, 'encode');
  return encoderWith((name, at, job) => {
    if (String(Number(name)) !== name) return run(name, at, job);
    const start = job.faults.length;
    const input = tryEncoder(run, name, at, job);
    return job.faults.splice(start).length ? run(Number(name), at, job) : input;
  });
}

export const recordEncoder = (key: Part, item: Part): AnyConverter =>
  toRecordOf(
    (isConverter(key) ? keyEncoder(key) : key) as Convertible<string>,
    item as Convertible,
  );

/** Reads only the declared keys, since a class may have fields that no input sets. */
export function instanceEncoder(type: new () => object, object: AnyConverter): AnyConverter {
  const { keys, parts } = converterNodeOf(object) as ToObjectNode;
  const steps = parts.map((part) => stepOf(part, 'encode'));
  const isInstance = instanceOf(type);
  const { run: refuseOther } = stepOf(isInstance, 'encode');
  const { run } = stepOf(object, 'encode');

  /** A key that was missing keeps its initial value, such as `null`, which no input may give. */
  function wasMissing(field: unknown, index: number, at: Place, job: Job): boolean {
    const step = steps[index]!;
    if (field === undefined) return true;
    if (!step.optional || Object(field) === field) return false;
    const start = job.faults.length;
    tryEncoder(step.run, field, below(at, keys[index]!), job);
    return job.faults.splice(start).length > 0 && field === (new type() as Fields)[keys[index]!];
  }

  return encoderWith((value, at, job) => {
    if (!isInstance(value)) return refuseOther(value, at, job);
    const fields: Fields = {};
    keys.forEach((key, index) => {
      const field = (value as Fields)[key];
      if (!wasMissing(field, index, at, job)) setField(fields, key, field);
    });
    return run(fields, at, job);
  });
}
