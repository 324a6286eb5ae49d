import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { standardJsonSchemas } from './internal/standard.js';
import type { JsonSchema, JsonSchemaOptions } from './json-schema.js';
import type { ExplainOptions } from '../explain/options.js';
import { toStandardSchema, type StandardSchema } from '../explain/to-standard-schema.js';

/** A Standard Schema with the specification's JSON Schema extension. */
export type StandardJsonSchema<Input, Output = Input> = StandardSchema<Input, Output> & {
  readonly '~standard': {
    readonly jsonSchema: Record<
      'input' | 'output',
      (options: {
        readonly target: string;
        readonly libraryOptions?: Record<string, unknown> | undefined;
      }) => JsonSchema
    >;
  };
};

/** The options of `toStandardJsonSchema` and `toStandardJsonConverter`. */
export interface StandardJsonOptions
  extends ExplainOptions, Pick<JsonSchemaOptions, 'unsupported' | 'subset'> {}

/**
 * `toStandardSchema` with the JSON Schema extension. Its `libraryOptions` are those of `toJsonSchema`.
 * The schema leaves out a rule that it cannot say, such as one of your own, which the adapter still runs.
 *
 * @example
 * const { jsonSchema } = toStandardJsonSchema(isString)['~standard'];
 * jsonSchema.input({ target: 'draft-07' }).type; // => 'string'
 */
export function toStandardJsonSchema<T>(
  guard: GuardOnly<T, 'for a converter, use toStandardJsonConverter'>,
  options?: StandardJsonOptions,
): StandardJsonSchema<T> {
  needGuard(guard, 'toStandardJsonSchema');
  return {
    '~standard': {
      ...toStandardSchema(guard, options)['~standard'],
      jsonSchema: standardJsonSchemas(() => guard, options),
    },
  };
}
