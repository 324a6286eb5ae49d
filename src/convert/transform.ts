import { kindOf } from '../core/internal/kind-of.js';
import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import { converterOf, stepOf } from './internal/steps/step.js';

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
    (value, at, job) => {
      const { faults } = job;
      const start = faults.length;
      const output = run(value, at, job) as Converted<C>;
      if (faults.length > start) return undefined;
      try {
        return change(output, (message) => {
          faults.push({
            at,
            code: 'not_convertible',
            expected: 'valid value',
            received: kindOf(value),
            value: output,
            message,
          });
          // eslint-disable-next-line @typescript-eslint/only-throw-error -- caught below, and needs no stack
          throw job;
        });
      } catch (error) {
        if (error !== job) throw error;
        return undefined;
      }
    },
    { kind: 'transform', inner: converter, make: (inner: C) => transform(inner, change) },
    isList,
  );
}
