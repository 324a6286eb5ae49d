import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { converterOf, stepOf } from './internal/steps/step.js';
import { transformRun } from './internal/steps/transform-run.js';

/**
 * Passes the converted value through a function, which can stop by calling `refuse(message)`.
 * `back` is its inverse, which `encode` needs.
 *
 * @example
 * const toRoot = transform(toNumber, (x, refuse) => (x < 0 ? refuse('Too low') : Math.sqrt(x)));
 * convert('9', toRoot); // => 3
 * convert('-9', toRoot); // throws Too low
 * encode(3, transform(toNumber, Math.sqrt, (x) => x * x)); // => 9
 */
export function transform<C extends Convertible, T>(
  converter: C,
  change: (value: Converted<C>, refuse: (message: string) => never) => T,
  // A number is the index that `reduce(transform, first)` passes.
  back?: ((value: T, refuse: (message: string) => never) => Converted<C>) | number,
): Converter<T, ConverterInput<C>, Encoded<C>> {
  const { run, isList } = stepOf(converter, 'transform');
  need(typeof change === 'function', 'transform', `a function, got ${typeof change}`);
  const inverse = typeof back === 'number' ? undefined : back;
  need(
    inverse === undefined || typeof inverse === 'function',
    'transform',
    `a function as back, got ${typeof back}`,
  );
  return converterOf(
    transformRun(run, change),
    {
      kind: 'transform',
      inner: converter,
      back: inverse,
      make: (inner: C) => transform(inner, change, back),
    },
    isList,
  );
}
