// Questions about types and their keys.
import { ts } from 'ts-morph';
import { isInLibrary } from './declarations.js';

export const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

export const isNullish = ({ flags }: ts.Type): boolean =>
  !!(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike));

export const objectFlagsOf = (type: ts.Type): ts.ObjectFlags =>
  type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : ts.ObjectFlags.None;

export const intersectedIn = (type: ts.Type): readonly ts.Type[] =>
  type.isIntersection() ? type.types : [type];

export const isOptionalKey = ({ flags }: ts.Symbol): boolean => !!(flags & ts.SymbolFlags.Optional);

/** Without the hidden argument for `this`. */
export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

/** The name of the built-in that declares a key, if one does. */
export function builtInOf(program: ts.Program, key: ts.Symbol | undefined): string | undefined {
  const owner = key?.declarations?.[0]?.parent;
  const isBuiltIn = owner && ts.isInterfaceDeclaration(owner) && isInLibrary(program, owner);
  return isBuiltIn ? owner.name.text : undefined;
}

const COLLECTIONS = new Map<string, 'Map' | 'Set'>([
  ['Map', 'Map'],
  ['ReadonlyMap', 'Map'],
  ['Set', 'Set'],
  ['ReadonlySet', 'Set'],
]);

/** Whether a type is a map or a set, or is made from one, as `Readonly<Map<K, V>>` is. */
export const collectionOf = (program: ts.Program, type: ts.Type): 'Map' | 'Set' | undefined =>
  COLLECTIONS.get(builtInOf(program, type.getProperty('forEach')) ?? '');
