import type { Check } from '../../core/internal/node.js';
import type { Code, Operator, Writer } from './writer.js';

/** What the emitter needs from whoever runs or prints its code. */
export interface Linker {
  /** An identifier for a value that has no source form: a predicate, a symbol, a table. */
  readonly refer: (value: unknown) => string;
  /** Whether a guard has its code elsewhere, so that it is to be called by reference. */
  readonly isShared?: (guard: Check) => boolean;
  /** Fewer parts that do the work of a long row. */
  readonly shorten?: (
    writer: Writer,
    parts: readonly Code[],
    operator?: Operator,
  ) => readonly Code[];
}

/** A value as source. Only primitives are spelt out, so nothing in a guard can become code. */
export const constant = (value: unknown, refer: Linker['refer']): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : typeof value === 'bigint'
      ? `${value}n`
      : typeof value === 'symbol' || Object(value) === value
        ? refer(value)
        : String(value);
