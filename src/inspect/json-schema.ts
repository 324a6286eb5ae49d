/** A JSON Schema. */
export type JsonSchema = Record<string, unknown>;

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** The default is `'draft-2020-12'`, which is also what OpenAPI 3.1 takes. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** What to do with a check that JSON Schema cannot say: throw, the default, or accept anything there. */
  readonly unsupported?: 'throw' | 'open' | undefined;
  /** Whether to describe what a converter reads, the default, or what it gives. */
  readonly io?: 'input' | 'output' | undefined;
  /** Puts named and recursive guards under `components.schemas`, where an OpenAPI document has them. */
  readonly components?: boolean | undefined;
}
