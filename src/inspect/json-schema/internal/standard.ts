import type { Check } from '../../../core/internal/node.js';
import type { JsonSchema, JsonSchemaOptions } from '../json-schema.js';
import { documentOf } from './document.js';
import type { Side } from './scalar-sides.js';

interface Request {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The `jsonSchema` member of a Standard Schema. A framework's options win over the adapter's. */
export function standardJsonSchemas(
  guardOf: (side: Side) => Check,
  { unsupported, subset }: Pick<JsonSchemaOptions, 'unsupported' | 'subset'> = {},
): Record<Side, (request: Request) => JsonSchema> {
  const writerOf =
    (side: Side) =>
    ({ target, libraryOptions }: Request): JsonSchema => {
      // The writer refuses a target that it does not know.
      const options = { unsupported, subset, ...libraryOptions, target } as JsonSchemaOptions;
      return documentOf(guardOf(side), options, true);
    };
  return { input: writerOf('input'), output: writerOf('output') };
}
