// A key of a mapped type has the declarations of the key that it was mapped from, whatever became of its type.
import { ts } from 'ts-morph';
import { fits, needFit } from './constraints.js';
import { membersOf, objectFlagsOf, type Reader } from './reader.js';
import { constraintsOf, type Tag } from './tags.js';

interface MappedKey {
  readonly links?: { readonly mappedType?: ts.Type & { readonly modifiersType?: ts.Type } };
}

/** The mapped type that made a key, and the type that it maps. No public function gives either. */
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

const looksUpKey = (node: ts.Node): boolean =>
  ts.isIndexedAccessTypeNode(node) || !!ts.forEachChild(node, looksUpKey);

/** The constraints that hold for a key whose type is `type`. */
export function constraintsOn(reader: Reader, property: ts.Symbol, type: ts.Type): Tag[] {
  const declarations = property.declarations ?? [];
  const fitsSome = (of: ts.Type, tag: Tag): boolean =>
    membersOf(of).some((member) => fits(reader, member, tag));
  // An intersection may have ruled out the member of a union that a tag was written for.
  const isRuledOut = (tag: Tag): boolean =>
    declarations.length > 1 &&
    !fitsSome(type, tag) &&
    fitsSome(reader.checker.getTypeAtLocation(tag.node), tag);
  const tags = declarations.flatMap(constraintsOf).filter((tag) => !isRuledOut(tag));
  const mapping = mappingOf(property);
  if (!tags.length || !mapping) return tags;
  const template = mapping.type.symbol.declarations?.find(ts.isMappedTypeNode)?.type;
  if (!template || !looksUpKey(template)) return [];

  // A key may have been renamed, so it is found by its declaration.
  const source = mapping.source
    ?.getProperties()
    .find(({ declarations }) => declarations?.[0] === property.declarations![0]);
  if (!source) return tags;
  const sourceType = reader.checker.getTypeOfSymbol(source);
  const inherited = constraintsOn(reader, source, sourceType);
  needFit(reader, membersOf(sourceType), inherited);
  return inherited.filter((tag) => fitsSome(type, tag));
}
