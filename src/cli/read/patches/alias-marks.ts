// To the checker, `/** @format email */ type Email = string` is just `string`, so `Email[]` and
// `Box<Email>` would lose the constraint. In memory, such an alias gets a mark that survives.
import { ts } from 'ts-morph';
import { constraintsOf } from '../compiler/tags.js';
import type { Insertion } from './insertions.js';

const KEY = '~constrained';
const MARK = `{ readonly '${KEY}'?: true }`;

/** `null & {}` is `never`, so a type that may be nullish is marked member by member. */
const wrapperOf = (type: ts.TypeNode): [before: string, after: string] =>
  ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type) || ts.isTypeLiteralNode(type)
    ? ['(', `) & ${MARK}`]
    : ['(', `) extends infer $ ? $ extends null | undefined ? $ : $ & ${MARK} : never`];

/** The marks for the constrained aliases of a file. */
export function marksFor(file: ts.SourceFile): Insertion[] {
  const marks: Insertion[] = [];
  function visit(node: ts.Node): void {
    if (!ts.isTypeAliasDeclaration(node)) ts.forEachChild(node, visit);
    else if (constraintsOf(node).length) {
      const [before, after] = wrapperOf(node.type);
      marks.push({ at: node.type.getStart(), text: before }, { at: node.type.end, text: after });
    }
  }
  visit(file);
  return marks;
}

/** The alias that a member of an intersection is the mark of. */
export function aliasMarkedBy(type: ts.Type): ts.TypeAliasDeclaration | undefined {
  if (!type.getSymbol()?.members?.has(KEY as ts.__String)) return undefined;
  return ts.findAncestor(type.symbol.declarations?.[0], ts.isTypeAliasDeclaration);
}

/** The type of an alias as it was written, without its mark. */
export function writtenTypeOf(alias: ts.TypeAliasDeclaration): ts.TypeNode {
  const { type } = alias;
  if (!constraintsOf(alias).length) return type;
  if (ts.isConditionalTypeNode(type)) return type.checkType;
  return ts.isIntersectionTypeNode(type) ? type.types[0]! : type;
}

/** The members of an intersection, or the type alone, without marks. */
export const unmarkedParts = (type: ts.Type): readonly ts.Type[] =>
  type.isIntersection() ? type.types.filter((part) => !aliasMarkedBy(part)) : [type];

export const isMarkKey = (property: ts.Symbol): boolean => property.name === KEY;
