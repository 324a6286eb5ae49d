/** A JSON Schema. */
export type JsonSchema = Record<string, unknown>;

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** The default is `'draft-2020-12'`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | undefined;
  /** What to do with a check that JSON Schema cannot say: throw, the default, or accept anything there. */
  readonly unsupported?: 'throw' | 'open' | undefined;
}
