import type {
  Converted,
  ConverterInput,
  Convertible,
  Encoded,
  OptionalConverter,
} from './converter.js';
import { converterOf, stepOf } from './internal/steps/step.js';

/**
 * Lets `undefined` through, and leaves a missing key out of the result.
 *
 * @example
 * convert({}, toObjectOf({ page: toOptional(toInteger) })); // => {}
 */
export function toOptional<C extends Convertible>(
  converter: C,
): OptionalConverter<
  Converted<C> | undefined,
  ConverterInput<C> | undefined,
  Encoded<C> | undefined
> {
  const { run, isList, mask } = stepOf(converter, 'toOptional');
  return converterOf(
    (value, at, job) => (value === undefined ? value : run(value, at, job)),
    { kind: 'toOptional', inner: converter, make: toOptional },
    isList,
    true,
    mask,
  );
}
