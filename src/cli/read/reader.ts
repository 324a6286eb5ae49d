import { ts } from 'ts-morph';
import type { Expression } from '../model.js';
import { TypeProblem, type Problem } from '../problem.js';
import type { Locate } from './origins.js';
import type { Unchecked } from './unchecked.js';

/** What is the same for all the types of one output. */
export interface Setting {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly isStrict: boolean;
  readonly hasDocs: boolean;
  readonly unchecked: Unchecked;
  readonly locate: Locate;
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

function subjectOf(type: ts.Type): string | undefined {
  const declaration = (type.aliasSymbol ?? type.getSymbol())?.declarations?.find(isTypeDeclaration);
  return declaration?.name?.text;
}

export const cannotCheck = ({ checker, site }: Reader, type: ts.Type, why: string): Problem =>
  new TypeProblem(site, `cannot check ${checker.typeToString(type)}: ${why}`, subjectOf(type));

export const GENERIC = 'it depends on a type parameter. Mark an instantiation of the type instead.';

export const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

export const isNullish = ({ flags }: ts.Type): boolean =>
  !!(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike));

export const objectFlagsOf = (type: ts.Type): ts.ObjectFlags =>
  type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : ts.ObjectFlags.None;

export const hasSymbolKey = ({ escapedName }: ts.Symbol): boolean =>
  String(escapedName).startsWith('__@');

export const isOptionalKey = ({ flags }: ts.Symbol): boolean => !!(flags & ts.SymbolFlags.Optional);

export function isPublic(declaration: ts.Declaration): boolean {
  const key = ts.getNameOfDeclaration(declaration);
  return (
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !(key && ts.isPrivateIdentifier(key))
  );
}

export type TypeDeclaration =
  ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.EnumDeclaration | ts.ClassDeclaration;

export const isTypeDeclaration = (node: ts.Node): node is TypeDeclaration =>
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isEnumDeclaration(node) ||
  ts.isClassDeclaration(node);

/** Without the hidden argument for `this`. */
export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

export const isFromLibrary = ({ program }: Setting, symbol: ts.Symbol | undefined): boolean =>
  !!symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

/** The checker lists things in the order it met them, which other files affect. This order is stable. */
export function inSourceOrder<T>(
  items: readonly T[],
  keyOf: (item: T) => [ts.Symbol | undefined, string],
): T[] {
  if (items.length < 2) return [...items];
  const keys = new Map(
    items.map((item) => {
      const [symbol, text] = keyOf(item);
      const node = symbol?.declarations?.[0];
      const place = node ? `${node.getSourceFile().fileName} ${String(node.pos).padStart(9)}` : '';
      return [item, `${place} ${text}`];
    }),
  );
  return [...items].sort((a, b) => +(keys.get(a)! > keys.get(b)!) - +(keys.get(a)! < keys.get(b)!));
}
