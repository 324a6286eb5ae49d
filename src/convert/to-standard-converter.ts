import type { ExplainOptions } from '../inspect/explain/options.js';
import type { StandardSchema } from '../inspect/explain/to-standard-schema.js';
import type { Result } from '../inspect/explain/validate.js';
import type { Converted, ConverterInput, Convertible } from './converter.js';
import { resultNowOrLater } from './internal/steps/async/start-async.js';
import { stepOf } from './internal/steps/step.js';

/**
 * A Standard Schema that also fits where one of a narrower input is asked for, as by a form whose
 * fields all hold text. The second member allows that, since it states no types.
 */
export type StandardConverter<Input, Output> = StandardSchema<Input, Output> & {
  readonly '~standard': Omit<StandardSchema<Input, Output>['~standard'], 'types'>;
};

type Verdict<T> = ReturnType<StandardSchema<unknown, T>['~standard']['validate']>;

const verdictOf = <T>(result: Result<T>): Verdict<T> =>
  result.ok ? { value: result.value } : { issues: result.issues };

/**
 * A converter as a Standard Schema, with its input and output types. `validate` gives a promise only
 * for a value that reaches a `checkAsync`. Its type does not show that, so await it yourself.
 *
 * @example
 * toStandardConverter(toInteger)['~standard'].validate('2'); // => { value: 2 }
 */
export function toStandardConverter<C extends Convertible>(
  converter: C,
  options?: ExplainOptions,
): StandardConverter<ConverterInput<C>, Converted<C>> {
  stepOf(converter, 'toStandardConverter');
  return {
    '~standard': {
      version: 1,
      vendor: 'narrowly',
      validate(value) {
        const result = resultNowOrLater<Converted<C>>(value, converter, options);
        // The standard allows a promise. The type leaves it out, so that other converters need no await.
        return 'ok' in result ? verdictOf(result) : (result.then(verdictOf) as never);
      },
    },
  };
}
