import { recordKeyOf } from '../composers/internal/record-key.js';
import type { RecordOf } from '../composers/record-of.js';
import { hasOwn, setField, type Fields } from '../core/internal/keys.js';
import { amend, below, type Fault } from '../inspect/explain/internal/fault.js';
import { isRecord } from '../predicates/object/is-record.js';
import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { fieldsIn } from './internal/containers/form.js';
import {
  converterOf,
  defer,
  isFull,
  keeps,
  refuse,
  stepOf,
  type Thrown,
} from './internal/steps/step.js';

const ofKey = (fault: Fault): Fault => ({ ...fault, code: 'wrong_key' });

/**
 * A new record with its keys and values converted. Two keys that become one are refused. It also
 * reads a `URLSearchParams` or a `FormData`.
 *
 * @example
 * convert({ A: '1' }, toRecordOf(lowerCased, toInteger)); // => { a: 1 }
 */
export function toRecordOf<K extends Convertible<string | number>, V extends Convertible>(
  key: K,
  item: V,
): Converter<
  RecordOf<Extract<Converted<K>, PropertyKey>, Converted<V>>,
  Record<string, ConverterInput<V>>,
  Record<string, Encoded<V>>
> {
  const keyPart = typeof key === 'function' ? recordKeyOf(key) : key;
  const keyStep = stepOf(keyPart, 'toRecordOf');
  const step = stepOf(item, 'toRecordOf');
  const isList = (_: string, lone: unknown): unknown => step.isList?.(lone);
  const keepsKeys = keeps(keyStep, '');
  return converterOf(
    (value, at, job) => {
      const fields = fieldsIn(value, isList);
      if (!isRecord(fields)) return refuse(value, at, job, 'record', 'wrong_type');
      const { faults } = job;
      const start = faults.length;
      const output: Fields = {};
      let thrown: Thrown | undefined;
      for (const name in fields) {
        if (isFull(job, start)) break;
        if (!Object.prototype.hasOwnProperty.call(fields, name)) continue;
        const before = faults.length;
        const firstCheck = job.pending?.size;
        try {
          const converted = keepsKeys ? name : (keyStep.run(name, below(at, name), job) as string);
          job.pending?.amend(firstCheck, ofKey);
          const isBad = faults.length > before;
          if (isBad) amend(faults, before, ofKey);
          else if (!keepsKeys && hasOwn(output, converted))
            refuse(name, below(at, name), job, 'key unlike the others once converted', 'wrong_key');
          let result = fields[name];
          if (!keeps(step, result)) result = step.run(result, below(at, name), job);
          if (!isBad) setField(output, converted, result);
        } catch (error) {
          thrown ??= defer(error, job);
        }
      }
      if (thrown) throw thrown.error;
      return output;
    },
    { kind: 'toRecordOf', key: keyPart, inner: item, make: (inner: V) => toRecordOf(key, inner) },
  );
}
