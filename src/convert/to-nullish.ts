import type {
  Converted,
  ConverterInput,
  Convertible,
  Encoded,
  OptionalConverter,
} from './converter.js';
import { stepOf } from './internal/steps/step.js';
import { toNullable } from './to-nullable.js';
import { toOptional } from './to-optional.js';

/**
 * Lets `null` and `undefined` through, and leaves a missing key out of the result.
 *
 * @example
 * convert([null, undefined, '1'], toArrayOf(toNullish(toInteger))); // => [null, undefined, 1]
 */
export function toNullish<C extends Convertible>(
  converter: C,
): OptionalConverter<
  Converted<C> | null | undefined,
  ConverterInput<C> | null | undefined,
  Encoded<C> | null | undefined
>;
export function toNullish(converter: Convertible): Convertible {
  // An error should name the function that was called.
  stepOf(converter, 'toNullish');
  return toOptional(toNullable(converter));
}
