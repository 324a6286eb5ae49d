import type { Convertible } from '../convert/converter.js';
import { stepOf } from '../convert/internal/steps/step.js';
import { compiledPartOf } from './internal/compiled-part.js';
import { canEvaluate } from './internal/evaluate.js';

/**
 * A converter with the same type, results and issues, which runs as generated JavaScript. For the
 * copy that `strip` makes, give it `stripped(guard)`. Where code generation is refused, it returns
 * the converter as it is.
 *
 * @example
 * const toPoint = compileConverter(toObjectOf({ x: toNumber, y: withDefault(toNumber, 0) }));
 * convert({ x: '1', z: 2 }, toPoint); // => { x: 1, y: 0 }
 */
export function compileConverter<C extends Convertible>(converter: C): C {
  stepOf(converter, 'compileConverter');
  return canEvaluate() ? (compiledPartOf(converter) as C) : converter;
}
