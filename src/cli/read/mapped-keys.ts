// A key of a mapped type has the declarations of the key that it was mapped from, whatever became of its type.
import { ts } from 'ts-morph';
import { fits, needFit } from './constraints.js';
import { membersOf } from './reader.js';
import { constraintsOf, type Tag } from './tags.js';

/** No public function leads from a key to its mapped type, or from that to the type it maps. */
interface MappedKey {
  readonly links?: { readonly mappedType?: ts.Type & { readonly modifiersType?: ts.Type } };
}

const looksUpKey = (node: ts.Node): boolean =>
  ts.isIndexedAccessTypeNode(node) || !!ts.forEachChild(node, looksUpKey);

/** The constraints that hold for a key whose type is `type`. */
export function constraintsOn(checker: ts.TypeChecker, property: ts.Symbol, type: ts.Type): Tag[] {
  const tags = (property.declarations ?? []).flatMap(constraintsOf);
  const mapped = (property as MappedKey).links?.mappedType;
  if (!tags.length || !mapped) return tags;
  const template = (mapped.symbol.declarations![0] as ts.MappedTypeNode).type;
  if (!template || !looksUpKey(template)) return [];

  // A key may have been renamed, so it is found by its declaration.
  const source = mapped.modifiersType
    ?.getProperties()
    .find(({ declarations }) => declarations?.[0] === property.declarations![0]);
  if (!source) return tags;
  const sourceType = checker.getTypeOfSymbol(source);
  const inherited = constraintsOn(checker, source, sourceType);
  needFit(checker, membersOf(sourceType), inherited);
  return inherited.filter((tag) => membersOf(type).some((member) => fits(checker, member, tag)));
}
