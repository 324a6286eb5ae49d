// What the compiler's API does not promise. `project/self-check.ts` tries each of these.
import { ts } from 'ts-morph';
import { objectFlagsOf } from './types.js';

/** What the checker could not make sense of is an `any` other than the real one. */
export const isBroken = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  !!(type.flags & ts.TypeFlags.Any) && type !== checker.getAnyType();

export const hasSymbolKey = ({ escapedName }: ts.Symbol): boolean =>
  String(escapedName).startsWith('__@');

interface MappedKey {
  readonly links?: { readonly mappedType?: ts.Type & { readonly modifiersType?: ts.Type } };
}

/** The mapped type that made a key, and the type that it maps. */
export function mappingOf(
  property: ts.Symbol,
): { type: ts.Type; source: ts.Type | undefined } | undefined {
  const type = (property as MappedKey).links?.mappedType;
  return type && { type, source: type.modifiersType };
}

/** A mapped type over keys that are not known yet. The checker prints any other as its members. */
export function isOpenMapping(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Mapped)) return false;
  const { InTypeAlias, IgnoreErrors } = ts.NodeBuilderFlags;
  const node = checker.typeToTypeNode(type, undefined, InTypeAlias | IgnoreErrors);
  return !node || !ts.isTypeLiteralNode(node);
}

/** The named unions that a union was written with, which the checker has flattened. */
export function unionsWithin(type: ts.Type | undefined): ts.UnionType[] {
  const { origin } = (type ?? {}) as { origin?: ts.Type };
  return (origin?.isUnion() ? origin.types : []).flatMap((part) =>
    part.isUnion() ? (part.aliasSymbol ? part : unionsWithin(part)) : [],
  );
}
