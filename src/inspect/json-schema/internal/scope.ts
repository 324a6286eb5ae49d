import type { Check } from '../../../core/internal/node.js';
import type { JsonSchema } from '../json-schema.js';
import type { Layout } from '../../internal/definitions/layout.js';

/** What the schema of one node needs from outside. A gap is a check that has no schema. */
export interface Scope {
  readonly layout: Layout;
  /** OpenAPI 3.0 has no keywords for tuples or for the names of keys. */
  readonly isOpenApi: boolean;
  /** The schema of a guard for the same value. */
  readonly here: (guard: Check) => JsonSchema;
  /** The same, but never a reference. */
  readonly inPlace: (guard: Check) => JsonSchema;
  /** The schema of a guard for a key or an item, or for each of them. */
  readonly under: (guard: Check, key?: PropertyKey) => JsonSchema;
  /** The schema of a guard whose gaps these keywords fill. */
  readonly filledBy: (guard: Check, keywords: JsonSchema) => JsonSchema;
  /** The scope for the rules on a known type. An adapter runs those, so there they may have gaps. */
  readonly forRules: () => Scope;
  /** A schema for a gap, unless the user has given keywords for it. */
  readonly standIn: (schema: JsonSchema) => JsonSchema;
  readonly not: (guard: Check) => JsonSchema;
  /** Throws, unless gaps are to be left open. */
  readonly gap: (what: string, nearest?: JsonSchema) => JsonSchema;
}
