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
  /**
   * Where named guards go: into the schema's own definitions, in place with a `title`, or under
   * `components.schemas` for an OpenAPI document. The default is the first, and for OpenAPI 3.0 or a `subset` the second.
   */
  readonly named?: 'definitions' | 'inline' | 'components' | undefined;
  /**
   * Keeps to what that provider's strict mode takes: shapes are closed to other keys, and the
   * keywords that it lacks go into the descriptions. What cannot be brought within it is a
   * `TypeError` with its path.
   */
  readonly subset?: 'openai' | 'anthropic' | undefined;
}
