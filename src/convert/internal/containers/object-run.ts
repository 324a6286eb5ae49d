import type { ToObjectNode } from '../../../core/internal/converter-node.js';
import { hasField, setField, type Fields } from '../../../core/internal/keys.js';
import { below } from '../../../inspect/explain/internal/fault.js';
import { fieldsIn } from './form.js';
import { holderName } from './holder-name.js';
import {
  defer,
  isFull,
  keeps,
  refuse,
  runMissing,
  type Run,
  type Step,
  type Thrown,
} from '../steps/step.js';

/** The work of `toObjectOf`. It reads by key, since `for...in` may first list all undeclared ones. */
export function objectRun(
  keys: ToObjectNode['keys'],
  steps: readonly Step[],
  unknownKeys: ToObjectNode['unknownKeys'],
): Run {
  const stepsByKey = new Map(keys.map((key, index) => [key, steps[index]!]));
  const wantsList = (key: string, lone: unknown): unknown => stepsByKey.get(key)?.isList?.(lone);
  const isAssignable = keys.map((key) => !(key in Object.prototype));

  return (value, at, job) => {
    const fields = fieldsIn(value, wantsList);
    if (!fields) return refuse(value, at, job, 'record', 'wrong_type');
    const output: Fields = {};
    const start = job.faults.length;
    let hasAnyKey = false;
    let thrown: Thrown | undefined;
    for (let index = 0; index < keys.length && !isFull(job, start); index++) {
      const key = keys[index]!;
      const step = steps[index]!;
      let item: unknown;
      try {
        item = fields[key];
        // The first test only makes a missing key quick.
        if ((item !== undefined || key in fields) && hasField(fields, key)) {
          hasAnyKey = true;
          if (!keeps(step, item)) item = step.run(item, below(at, key), job);
        } else if (step.optional) continue;
        else item = runMissing(step, below(at, key), job);
      } catch (error) {
        thrown ??= defer(error, job);
      }
      if (isAssignable[index]) output[key] = item;
      else setField(output, key, item);
    }

    // Read by key, a promise would seem empty and get every default.
    const holder = !hasAnyKey && holderName(fields);
    if (holder) {
      job.faults.length = start;
      return refuse(value, at, job, `record rather than ${holder}`, 'wrong_type');
    }
    if (unknownKeys !== 'strip') {
      for (const key of Object.keys(fields)) {
        if (isFull(job, start)) break;
        if (stepsByKey.has(key)) continue;
        if (unknownKeys === 'keep') setField(output, key, fields[key]);
        else refuse(fields[key], below(at, key), job, 'nothing', 'unknown_key');
      }
    }
    if (thrown) throw thrown.error;
    return output;
  };
}
