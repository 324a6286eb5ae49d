import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import { converterOf, stepOf } from './internal/steps/step.js';
import { transformRun } from './internal/steps/transform-run.js';

/**
 * Passes the converted value through a function, which can stop by calling `refuse(message)`.
 *
 * @example
 * const toRoot = transform(toNumber, (x, refuse) => (x < 0 ? refuse('Too low') : Math.sqrt(x)));
 * convert('9', toRoot); // => 3
 * convert('-9', toRoot); // throws Too low
 */
export function transform<C extends Convertible, T>(
  converter: C,
  change: (value: Converted<C>, refuse: (message: string) => never) => T,
): Converter<T, ConverterInput<C>> {
  const { run, isList } = stepOf(converter, 'transform');
  need(typeof change === 'function', 'transform', `a function, got ${typeof change}`);
  return converterOf(
    transformRun(run, change),
    { kind: 'transform', inner: converter, make: (inner: C) => transform(inner, change) },
    isList,
  );
}
