import type { Guard } from '../../../core/guard.js';
import type { AnyConverter } from '../../../core/internal/converter-node.js';
import type { JsonSchema, JsonSchemaOptions } from '../../json-schema.js';
import { toJsonSchema } from '../../to-json-schema.js';

interface Request {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The `jsonSchema` member of a Standard Schema. A framework's options win over the adapter's. */
export function standardJsonSchemas(
  source: Guard<unknown> | AnyConverter,
  { unsupported }: Pick<JsonSchemaOptions, 'unsupported'> = {},
): Record<'input' | 'output', (request: Request) => JsonSchema> {
  const writerOf =
    (io: 'input' | 'output') =>
    ({ target, libraryOptions }: Request): JsonSchema =>
      // `toJsonSchema` refuses a target that it does not know.
      toJsonSchema(source, { unsupported, ...libraryOptions, target, io } as JsonSchemaOptions);
  return { input: writerOf('input'), output: writerOf('output') };
}
