import type { Guard } from '../core/guard.js';
import type { JsonSchema, JsonSchemaOptions } from './json-schema.js';
import type { ExplainOptions } from './options.js';
import { toJsonSchema } from './to-json-schema.js';
import { toStandardSchema, type StandardSchema } from './to-standard-schema.js';

/** A Standard Schema with the specification's JSON Schema extension. */
export type StandardJsonSchema<T> = StandardSchema<T> & {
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

/**
 * `toStandardSchema` with the JSON Schema extension. Its `libraryOptions` are those of `toJsonSchema`.
 *
 * @example
 * const { jsonSchema } = toStandardJsonSchema(isString)['~standard'];
 * jsonSchema.input({ target: 'draft-07' }).type; // => 'string'
 */
export function toStandardJsonSchema<T>(
  guard: Guard<T>,
  options?: ExplainOptions,
): StandardJsonSchema<T> {
  const convert: StandardJsonSchema<T>['~standard']['jsonSchema']['input'] = ({
    target,
    libraryOptions,
  }) => toJsonSchema(guard, { ...libraryOptions, target } as JsonSchemaOptions);
  return {
    '~standard': {
      ...toStandardSchema(guard, options)['~standard'],
      jsonSchema: { input: convert, output: convert },
    },
  };
}
