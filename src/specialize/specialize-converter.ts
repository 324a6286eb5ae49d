import type { Convertible } from '../convert/converter.js';
import { stepOf } from '../convert/internal/steps/step.js';
import { specializedPartOf } from './internal/converters/specialized-part.js';

/**
 * A converter with the same type, results and issues, which is several times faster once it has
 * converted 1,000 values. For the copy that `strip` makes, give it `stripped(guard)`. It generates
 * no code.
 *
 * @example
 * const toPoint = specializeConverter(toObjectOf({ x: toNumber, y: withDefault(toNumber, 0) }));
 * convert({ x: '1', z: 2 }, toPoint); // => { x: 1, y: 0 }
 */
export function specializeConverter<C extends Convertible>(converter: C): C {
  stepOf(converter, 'specializeConverter');
  return specializedPartOf(converter) as C;
}
