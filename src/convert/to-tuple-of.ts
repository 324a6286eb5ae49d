import type { TupleOf } from '../composers/tuple-of.js';
import type { Guard, OptionalGuard } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import { requiredCount } from '../core/internal/node.js';
import { below } from '../inspect/explain/internal/fault.js';
import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { runItems } from './internal/containers/items.js';
import {
  converterOf,
  defer,
  refuse,
  runMissing,
  stepOf,
  type Step,
  type Thrown,
} from './internal/steps/step.js';

/** The tuple that a list of converters gives. */
type ConvertedTuple<C extends readonly unknown[], Rest> = TupleOf<
  {
    [K in keyof C]: C[K] extends { '~optional': true }
      ? OptionalGuard<Converted<C[K]>>
      : Guard<Converted<C[K]>>;
  },
  [Rest] extends [never] ? [] : Converted<Rest>[]
>;

/** The tuple that a list of converters is meant for. */
type TupleInput<C extends readonly unknown[], Rest> = TupleOf<
  {
    [K in keyof C]: undefined extends ConverterInput<C[K]>
      ? OptionalGuard<ConverterInput<C[K]>>
      : Guard<ConverterInput<C[K]>>;
  },
  [Rest] extends [never] ? [] : ConverterInput<Rest>[]
>;

/** The tuple that `encode` gives for a list of converters. */
type EncodedTuple<C extends readonly unknown[], Rest> = TupleOf<
  {
    [K in keyof C]: undefined extends Encoded<C[K]>
      ? OptionalGuard<Encoded<C[K]>>
      : Guard<Encoded<C[K]>>;
  },
  [Rest] extends [never] ? [] : Encoded<Rest>[]
>;

const surplus: Step = { run: (value, at, job) => refuse(value, at, job, 'nothing', 'unknown_key') };

/**
 * A new tuple. Items beyond the listed ones go through `rest`, or are refused.
 *
 * @example
 * convert(['1.5'], toTupleOf([toNumber, withDefault(toText, 'm')])); // => [1.5, 'm']
 */
export function toTupleOf<const C extends readonly Convertible[], Rest extends Convertible = never>(
  items: C,
  ...rest: [Rest?]
): Converter<ConvertedTuple<C, Rest>, TupleInput<C, Rest>, EncodedTuple<C, Rest>> {
  need(Array.isArray(items), 'toTupleOf', 'an array of converters');
  const steps = Array.from(items, (item, index) => stepOf(item, `toTupleOf item ${index}`));
  const required = requiredCount(steps);
  const more = rest.length ? stepOf(rest[0], 'toTupleOf') : surplus;
  return converterOf(
    (value, at, job) => {
      if (!Array.isArray(value)) return refuse(value, at, job, 'array', 'wrong_type');
      const count = Math.min(steps.length, Math.max(value.length, required));
      const output: unknown[] = [];
      let thrown: Thrown | undefined;
      for (let index = 0; index < count; index++) {
        try {
          output[index] =
            index < value.length
              ? steps[index]!.run(value[index], below(at, index), job)
              : runMissing(steps[index]!, below(at, index), job);
        } catch (error) {
          thrown ??= defer(error, job);
        }
      }
      runItems(value, more, at, job, output, steps.length);
      if (thrown) throw thrown.error;
      return output;
    },
    { kind: 'toTupleOf', parts: [...items], required, rest: rest[0], make: toTupleOf },
    () => true,
  );
}
