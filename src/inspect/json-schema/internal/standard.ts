import type { JsonSchema, JsonSchemaOptions } from '../json-schema.js';

interface Request {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The `jsonSchema` member of a Standard Schema. A framework's options win over the adapter's. */
export function standardJsonSchemas(
  write: (options: JsonSchemaOptions) => JsonSchema,
  { unsupported, subset }: Pick<JsonSchemaOptions, 'unsupported' | 'subset'> = {},
): Record<'input' | 'output', (request: Request) => JsonSchema> {
  const writerOf =
    (io: 'input' | 'output') =>
    ({ target, libraryOptions }: Request): JsonSchema =>
      // The writer refuses a target that it does not know.
      write({ unsupported, subset, ...libraryOptions, target, io } as JsonSchemaOptions);
  return { input: writerOf('input'), output: writerOf('output') };
}
