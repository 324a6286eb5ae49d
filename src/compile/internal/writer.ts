import type { Check } from '../../core/internal/node.js';

/** Writes code about the value in the variable that it is given. */
export type Code = (value: string) => string;

export type Operator = '&&' | '||';

/** What the code for one kind of node is written with. `value` is always a variable's name. */
export interface Writer {
  readonly refer: (value: unknown) => string;
  readonly constant: (value: unknown) => string;
  /** The name of a constant that is worked out once, outside all functions. */
  readonly once: (expression: string) => string;
  /** Whether `Object.prototype` has this key. If not, the code may take it that it never will. */
  readonly isLent: (key: PropertyKey) => boolean;
  /** A new variable name. */
  readonly local: () => string;
  /** The parts to write in a row: tests with their operator, or else statements. */
  readonly row: (parts: readonly Code[], operator?: Operator) => readonly Code[];
  /** The name of a new function, which is true unless its statements return `false`. */
  readonly declare: (statements: Code) => string;
  /** A call of such a function. */
  readonly apart: (statements: Code, value: string) => string;
  /** An expression that is truthy when the guard passes. */
  readonly test: (guard: Check, value: string) => string;
  /** Statements that return `false` unless the guard passes. */
  readonly demand: (guard: Check, value: string) => string;
}

export const failUnless = (condition: string): string => `if (!(${condition})) return false;\n`;

export const inTurn = (writer: Writer, statements: readonly Code[], value: string): string =>
  writer
    .row(statements)
    .map((code) => code(value))
    .join('');

export function joined(
  writer: Writer,
  operator: Operator,
  tests: readonly Code[],
  value: string,
): string {
  const row = writer.row(tests, operator).map((code) => code(value));
  return `(${row.join(` ${operator} `) || operator === '&&'})`;
}

export const testsOf = (writer: Writer, guards: readonly Check[]): Code[] =>
  guards.map((guard) => (value) => writer.test(guard, value));

/** Statements that demand a guard of what an expression gives. */
export function demandOf(writer: Writer, guard: Check, expression: string): string {
  const item = writer.local();
  return `const ${item} = ${expression};\n${writer.demand(guard, item)}`;
}

export const isObjectTest = (value: string): string =>
  `typeof ${value} === "object" && ${value} !== null`;

/** A loop over the own enumerable string keys, each as `key`. A function holds at most one. */
export const ownKeysCode = (value: string, body: string): string =>
  `for (const key in ${value}) if (Object.prototype.hasOwnProperty.call(${value}, key)) {\n${body}}\n`;
