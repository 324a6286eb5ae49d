import type {
  Converted,
  Converter,
  ConverterInput,
  Convertible,
  Encoded,
  OptionalConverter,
} from './converter.js';
import { converterOf, stepOf } from './internal/steps/step.js';

/**
 * Lets `null` through. An optional converter stays optional.
 *
 * @example
 * convert([null, '1'], toArrayOf(toNullable(toInteger))); // => [null, 1]
 */
export function toNullable<C extends Convertible>(
  converter: C,
): C extends { '~optional': true }
  ? OptionalConverter<Converted<C> | null, ConverterInput<C> | null, Encoded<C> | null>
  : Converter<Converted<C> | null, ConverterInput<C> | null, Encoded<C> | null> {
  const { run, isList, optional } = stepOf(converter, 'toNullable');
  return converterOf(
    (value, at, job) => (value === null ? value : run(value, at, job)),
    { kind: 'toNullable', inner: converter, make: toNullable },
    isList,
    optional,
  );
}
