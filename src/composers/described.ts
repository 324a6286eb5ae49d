import { kindOf } from '../core/internal/kind-of.js';
import { need } from '../core/internal/misuse.js';
import { noted } from './internal/noted.js';
import type { Hint } from './shape.js';
import type { RuleContext } from './with-message.js';

/** What `described` says about a guard, a rule or a converter. */
export interface Description {
  readonly description?: string | undefined;
  readonly title?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
  /** Keywords to add to the schema. They stand in for what has none, such as a date or an own rule. */
  readonly jsonSchema?: Readonly<Record<string, unknown>> | undefined;
}

const KINDS: Readonly<Record<keyof Description, string>> = {
  description: 'string',
  title: 'string',
  examples: 'array',
  deprecated: 'boolean',
  jsonSchema: 'object',
};

/**
 * The same guard, rule or converter with notes for its JSON Schema. A string is its `description`.
 *
 * @example
 * toJsonSchema(described(isString, 'A city')).description; // => 'A city'
 * toJsonSchema(described(isDate, { jsonSchema: { type: 'string' } })).type; // => 'string'
 */
export function described<
  G extends ((value: T) => boolean) | { readonly '~convert': unknown },
  // What an inline rule is given, where the place of the call tells.
  T = never,
>(
  target: G | Hint<'a guard, a rule or a converter'>,
  notes: string | Description,
): G | RuleContext<T>;
// A signature that returns a function makes the compiler type an inline guard beside this call first.
export function described<T>(
  rule: (value: T) => boolean,
  notes: string | Description,
): (value: T) => boolean;
export function described(target: unknown, notes: string | Description): unknown {
  const about = typeof notes === 'string' ? { description: notes } : notes;
  need(kindOf(about) === 'object', 'described', `a string or an object, got ${kindOf(about)}`);
  const kinds = new Map(Object.entries(KINDS));
  for (const [key, value] of Object.entries(about)) {
    const kind = kinds.get(key);
    need(kind, 'described', `other keywords, such as ${key}, under jsonSchema`);
    need(
      value === undefined || kindOf(value) === kind,
      'described',
      `${key} of type ${kind}, got ${kindOf(value)}`,
    );
  }
  return noted('described', target, { about: { ...about } });
}
