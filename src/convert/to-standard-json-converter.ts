import { sideOf } from '../inspect/json-schema/internal/sides.js';
import { standardJsonSchemas } from '../inspect/json-schema/internal/standard.js';
import type {
  StandardJsonOptions,
  StandardJsonSchema,
} from '../inspect/json-schema/to-standard-json-schema.js';
import type { Converted, ConverterInput, Convertible } from './converter.js';
import { stepOf } from './internal/steps/step.js';
import { toStandardConverter, type StandardConverter } from './to-standard-converter.js';

/**
 * `toStandardConverter` with the JSON Schema extension, which describes its input and its output.
 *
 * @example
 * const toQuery = toObjectOf({ page: withDefault(toInteger, 1) });
 * const { jsonSchema } = toStandardJsonConverter(toQuery)['~standard'];
 * jsonSchema.input({ target: 'draft-07' }).required; // => undefined
 * jsonSchema.output({ target: 'draft-07' }).required; // => ['page']
 */
export function toStandardJsonConverter<C extends Convertible>(
  converter: C,
  options?: StandardJsonOptions,
): StandardConverter<ConverterInput<C>, Converted<C>> &
  StandardJsonSchema<ConverterInput<C>, Converted<C>> {
  stepOf(converter, 'toStandardJsonConverter');
  return {
    '~standard': {
      ...toStandardConverter(converter, options)['~standard'],
      jsonSchema: standardJsonSchemas((side) => sideOf(converter, side), options),
    },
  };
}
