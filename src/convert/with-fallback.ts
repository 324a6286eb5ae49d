import type { Converted, Converter, Convertible } from './converter.js';
import { fresh } from './internal/fresh.js';
import { converterOf, stepOf } from './internal/step.js';

/**
 * Gives a fallback in place of any failure. A function is called for a fresh one each time.
 *
 * @example
 * convert('many', withFallback(toInteger, 1)); // => 1
 */
export function withFallback<C extends Convertible>(
  converter: C,
  value: Converted<C> | (() => Converted<C>),
): Converter<Converted<C>>;
export function withFallback<C extends Convertible, const D>(
  converter: C,
  value: D | (() => D),
): Converter<Converted<C> | D>;
export function withFallback(converter: Convertible, fallback: unknown): Converter<unknown> {
  const { run, isList } = stepOf(converter, 'withFallback');
  return converterOf(
    (value, at, job) => {
      const start = job.faults.length;
      const output = run(value, at, job);
      return job.faults.splice(start).length ? fresh(fallback) : output;
    },
    { kind: 'withFallback', inner: converter, value: fallback },
    isList,
  );
}
