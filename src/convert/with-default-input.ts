import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { fresh } from './internal/steps/fresh.js';
import { converterOf, stepOf } from './internal/steps/step.js';

/**
 * Converts `input` in place of a missing key or `undefined`, so that a section which is left out
 * gets its inner defaults. Plain data is copied for each result, and a function is called each time.
 *
 * @example
 * const toServer = toObjectOf({ port: withDefault(toInteger, 3000) });
 * convert({}, toObjectOf({ server: withDefaultInput(toServer, {}) })); // => { server: { port: 3000 } }
 */
export function withDefaultInput<C extends Convertible>(
  converter: C,
  input: ConverterInput<C> | (() => ConverterInput<C>),
): Converter<Converted<C>, ConverterInput<C> | undefined, Encoded<C>>;
export function withDefaultInput(converter: Convertible, input: unknown): Converter<unknown> {
  const { run, isList } = stepOf(converter, 'withDefaultInput');
  const make = (inner: Converter<unknown>): Converter<unknown> => withDefaultInput(inner, input);
  return converterOf(
    (value, at, job) => run(value === undefined ? fresh(input) : value, at, job),
    { kind: 'withDefaultInput', inner: converter, value: input, make },
    isList,
  );
}
