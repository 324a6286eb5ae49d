// A key of a mapped type has the declarations of the key that it was mapped from, whatever became of its type.
import { ts } from 'ts-morph';
import { contains } from '../compiler/declarations.js';
import { mappingOf } from '../compiler/internals.js';
import { constraintsOf, type Tag } from '../compiler/tags.js';
import { membersOf } from '../compiler/types.js';
import type { Reader } from '../reader.js';
import { fits, needFit } from './constraints.js';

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
  if (!template || !contains(template, ts.isIndexedAccessTypeNode)) return [];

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
