import type { Converted, Converter, Convertible, Encoded } from './converter.js';
import { fallbackRun } from './internal/steps/fallback-run.js';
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
): Converter<Converted<C>, unknown, Encoded<C>>;
export function withFallback<C extends Convertible, const D>(
  converter: C,
  value: D | (() => D),
): Converter<Converted<C> | D, unknown, Encoded<C> | undefined>;
export function withFallback(converter: Convertible, fallback: unknown): Converter<unknown> {
  const { run, isList } = stepOf(converter, 'withFallback');
  return converterOf(
    fallbackRun(run, fallback),
    {
      kind: 'withFallback',
      inner: converter,
      value: fallback,
      make: (inner: Convertible) => withFallback(inner, fallback),
    },
    isList,
  );
}
