// What lies between reading types and writing guards: calls to the public API, as data.
import type { Primitive } from '../core/value-types.js';
import type { Composer, Helper, Predicate } from './vocabulary.js';

/** How to name something from outside the output. A global has no file. */
export interface Origin {
  readonly file: string | undefined;
  readonly path: readonly string[];
}

export type Expression =
  | { readonly kind: 'name'; readonly name: Predicate }
  | { readonly kind: 'call'; readonly name: Composer; readonly args: readonly Expression[] }
  | { readonly kind: 'helper'; readonly name: Helper; readonly args: readonly Expression[] }
  | { readonly kind: 'list'; readonly args: readonly Expression[] }
  | { readonly kind: 'shape'; readonly keys: readonly Key[]; readonly args: readonly Expression[] }
  | { readonly kind: 'value'; readonly value: Primitive | RegExp }
  | { readonly kind: 'class'; readonly origin: Origin }
  /** A function that gives a global or a member of a namespace, if the runtime has it. */
  | { readonly kind: 'lookUp'; readonly origin: Origin }
  | { readonly kind: 'symbol'; readonly origin: Origin }
  | { readonly kind: 'parameter'; readonly name: string }
  | { readonly kind: 'reference'; readonly to: Definition };

export type Shape = Extract<Expression, { kind: 'shape' }>;

export type Key = Extract<Expression, { kind: 'value' | 'symbol' }>;

/** The guard of one type, written once however often it is used. */
export interface Definition {
  /** The type's own name, if it has one. */
  name: string | undefined;
  /** The key that it is written under, which names its constant otherwise. */
  readonly hint?: string | undefined;
  body: Expression;
}

/** Source text with holes for imported names. */
export type TypeSource = readonly (string | Origin)[];

export interface Parameter {
  readonly name: string;
  /** As in `T extends string = 'a'`. */
  readonly declaration: TypeSource;
  /** The guard of its default type. */
  readonly fallback: Expression | undefined;
}

/** A guard that the output exports. */
export interface Exported {
  readonly name: string;
  readonly origin: Origin;
  /** Whether it is a function that gives a guard. One that checks only its defaults has no parameters. */
  readonly isGeneric: boolean;
  readonly parameters: readonly Parameter[];
  readonly definition: Definition;
  /** Whether it refuses some values of its type. */
  readonly isRefinement: boolean;
  /** What it leaves unchecked, at any depth. */
  readonly gaps: readonly string[];
}

export const name = (of: Predicate): Expression => ({ kind: 'name', name: of });

export const call = (of: Composer, ...args: Expression[]): Expression => ({
  kind: 'call',
  name: of,
  args,
});

export const value = (of: Primitive | RegExp): Key => ({ kind: 'value', value: of });

export const list = (args: readonly Expression[]): Expression => ({ kind: 'list', args });

export const helper = (of: Helper, ...args: Expression[]): Expression => ({
  kind: 'helper',
  name: of,
  args,
});

/** Any text as the end of an identifier: `simple-user` gives `SimpleUser`. */
export const inPascalCase = (text: string): string =>
  text
    .split(/[^\p{IDC}$]/u)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');

export const combined = (of: 'isUnion' | 'isIntersection', args: Expression[]): Expression =>
  args.length === 1 ? args[0]! : { kind: 'call', name: of, args };

/** An expression and all inside it, up to the references. */
export function partsOf(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  if ('args' in expression) for (const arg of expression.args) partsOf(arg, found);
  return found;
}

export const referencesOf = (expression: Expression): Definition[] =>
  partsOf(expression).flatMap((part) => (part.kind === 'reference' ? part.to : []));
