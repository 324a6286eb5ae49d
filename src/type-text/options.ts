import type { Guard } from '../core/guard.js';
import type { ParseOptions } from '../inspect/explain/options.js';

/** The guards that names in a type's text stand for. They win over the built-in names. */
export type Scope = Readonly<Record<string, Guard<unknown>>>;

/** The options of `guardFrom`. */
export interface TypeTextOptions {
  /** Refuses keys that the text does not declare. */
  readonly strict?: boolean | undefined;
  /** Lets 0 and 1 pass as booleans. */
  readonly casualBoolean?: boolean | undefined;
}

/** The options of `checkType`. The `status` is 400 unless another is given. */
export interface CheckTypeOptions extends TypeTextOptions, ParseOptions {
  readonly scope?: Scope | undefined;
}
