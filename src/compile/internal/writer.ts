import type { Check } from '../../core/internal/node.js';

/** What the code for one kind of node is written with. `value` is always a variable's name. */
export interface Writer {
  readonly refer: (value: unknown) => string;
  readonly constant: (value: unknown) => string;
  /** Whether `Object.prototype` has this key. If not, the code may take it that it never will. */
  readonly isLent: (key: PropertyKey) => boolean;
  /** A new variable name. */
  readonly local: () => string;
  /** An expression that is truthy when the guard passes. */
  readonly test: (guard: Check, value: string) => string;
  /** Statements that return `false` unless the guard passes. `tag` is a key whose value is known to. */
  readonly demand: (guard: Check, value: string, tag?: PropertyKey) => string;
}

export const failUnless = (condition: string): string => `if (!(${condition})) return false;\n`;

/** Statements that demand a guard of what an expression gives. */
export function demandOf({ local, demand }: Writer, guard: Check, expression: string): string {
  const item = local();
  return `const ${item} = ${expression};\n${demand(guard, item)}`;
}

export const isObjectTest = (value: string): string =>
  `typeof ${value} === "object" && ${value} !== null`;

/** A loop over the own enumerable string keys. */
export function ownKeysCode(writer: Writer, value: string, body: (key: string) => string): string {
  const key = writer.local();
  return `for (const ${key} in ${value}) if (Object.prototype.hasOwnProperty.call(${value}, ${key})) {\n${body(key)}}\n`;
}
