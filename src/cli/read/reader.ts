import type { ts } from 'ts-morph';
import type { Expression } from '../model.js';
import { TypeProblem, type Problem } from '../problem.js';
import { declarationOf } from './compiler/declarations.js';
import type { Locate } from './modules/origins.js';
import type { Unchecked } from './targets/unchecked.js';

/** What is the same for all the types of one output. */
export interface Setting {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly isStrict: boolean;
  readonly hasDocs: boolean;
  readonly unchecked: Unchecked;
  readonly locate: Locate;
  /** Hears of each declaration that a type rests on. */
  readonly onDeclaration: (node: ts.Node) => void;
  /** The exported unions that a larger one may refer to, by their first member. */
  readonly namedUnions: ReadonlyMap<ts.Type, readonly ts.UnionType[]>;
}

/** A way from a type to a part of it: a key, a position, or any key of one type. */
export type Step = string | number | { readonly any: string };

/** What the code for one kind of type reads with. */
export interface Reader extends Setting {
  /** Where the type was written, for errors. */
  readonly site: ts.Node;
  /** The reader for a member's declaration. */
  readonly at: (declaration: ts.Node | undefined) => Reader;
  /** The guard of a type, by reference where it has parts. */
  readonly read: (type: ts.Type) => Expression;
  /** The guard of a type, spelt out, so that it keeps its own TypeScript type in the output. */
  readonly describe: (type: ts.Type) => Expression;
  /** Reads a part, so that a message can give the route to it. */
  readonly below: <T>(step: Step, read: () => T) => T;
  /** Records that the guard refuses some values of its type. */
  readonly noteStricter: () => void;
  /** Records something of the type that the guard does not check. */
  readonly noteGap: (what: string) => void;
  readonly warn: (node: ts.Node, text: string) => void;
}

export const cannotCheck = ({ checker, site }: Reader, type: ts.Type, why: string): Problem =>
  new TypeProblem(
    site,
    `cannot check ${checker.typeToString(type)}: ${why}`,
    declarationOf(type)?.name?.text,
  );

export const GENERIC = 'it depends on a type parameter. Mark an instantiation of the type instead.';

/** The guard of a part of a type. */
export const readAt = (reader: Reader, step: Step, type: ts.Type): Expression =>
  reader.below(step, () => reader.read(type));
