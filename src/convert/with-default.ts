import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { fresh } from './internal/steps/fresh.js';
import { converterOf, stepOf } from './internal/steps/step.js';

/**
 * Gives a default in place of a missing key or `undefined`; `null` and `''` are not missing. Plain
 * data is copied for each result, and a function is called each time.
 *
 * @example
 * convert({}, toObjectOf({ port: withDefault(toInteger, 3000) })); // => { port: 3000 }
 */
export function withDefault<C extends Convertible>(
  converter: C,
  value: Converted<C> | (() => Converted<C>),
): Converter<Converted<C>, ConverterInput<C> | undefined, Encoded<C>>;
export function withDefault<C extends Convertible, const D>(
  converter: C,
  value: D | (() => D),
): Converter<Converted<C> | D, ConverterInput<C> | undefined, Encoded<C> | undefined>;
export function withDefault(converter: Convertible, usual: unknown): Converter<unknown> {
  const { run, isList } = stepOf(converter, 'withDefault');
  return converterOf(
    (value, at, job) => (value === undefined ? fresh(usual) : run(value, at, job)),
    {
      kind: 'withDefault',
      inner: converter,
      value: usual,
      make: (inner: Convertible) => withDefault(inner, usual),
    },
    isList,
  );
}
