import type { Converted, Converter, Convertible } from './converter.js';
import { fresh } from './internal/steps/fresh.js';
import { converterOf, stepOf } from './internal/steps/step.js';

/**
 * Gives a fallback in place of any failure. Plain data is copied for each result, and a function
 * is called each time.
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
      let output: unknown;
      let hasFailed: boolean;
      try {
        output = run(value, at, job);
      } finally {
        // After an error too, or a union would take these faults for a refusal.
        hasFailed = job.faults.splice(start).length > 0;
      }
      return hasFailed ? fresh(fallback) : output;
    },
    {
      kind: 'withFallback',
      inner: converter,
      value: fallback,
      make: (inner: Convertible) => withFallback(inner, fallback),
    },
    isList,
  );
}
