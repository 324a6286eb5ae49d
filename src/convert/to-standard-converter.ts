import type { ExplainOptions } from '../inspect/explain/options.js';
import type { StandardSchema } from '../inspect/explain/to-standard-schema.js';
import type { Converted, ConverterInput, Convertible } from './converter.js';
import { stepOf } from './internal/steps/step.js';
import { tryConvert } from './try-convert.js';

/**
 * A Standard Schema that also fits where one of a narrower input is asked for, as by a form whose
 * fields all hold text. The second member allows that, since it states no types.
 */
export type StandardConverter<Input, Output> = StandardSchema<Input, Output> & {
  readonly '~standard': Omit<StandardSchema<Input, Output>['~standard'], 'types'>;
};

/**
 * A converter as a Standard Schema, with its input and output types.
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
        const result = tryConvert(value, converter, options);
        return result.ok ? { value: result.value } : { issues: result.issues };
      },
    },
  };
}
