// To the checker, `/** @format email */ type Email = string` is just `string`, so `Email[]` and
// `Box<Email>` would lose the constraint. In memory, such an alias gets a mark that survives.
import { ts } from 'ts-morph';
import { CONSTRAINT_NAMES, constraintsOf } from './tags.js';

const KEY = '~constrained';
const MARK = `{ readonly '${KEY}'?: true }`;
const ANY_CONSTRAINT = new RegExp(`@(${CONSTRAINT_NAMES.join('|')})\\b`);

/** `null & {}` is `never`, so a type that may be nullish is marked member by member. */
const wrapperOf = (type: ts.TypeNode): [before: string, after: string] =>
  ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type) || ts.isTypeLiteralNode(type)
    ? ['(', `) & ${MARK}`]
    : ['(', `) extends infer $ ? $ extends null | undefined ? $ : $ & ${MARK} : never`];

/** The text with each constrained alias marked. No line moves. */
export function withMarks(path: string, text: string): string {
  if (!ANY_CONSTRAINT.test(text)) return text;
  const types: ts.TypeNode[] = [];
  function visit(node: ts.Node): void {
    if (!ts.isTypeAliasDeclaration(node)) ts.forEachChild(node, visit);
    else if (constraintsOf(node).length) types.push(node.type);
  }
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return types.reduceRight((all, type) => {
    const [before, after] = wrapperOf(type);
    return all.slice(0, type.getStart()) + before + type.getText() + after + all.slice(type.end);
  }, text);
}

/** The alias that a member of an intersection is the mark of. */
export function aliasMarkedBy(type: ts.Type): ts.TypeAliasDeclaration | undefined {
  if (!type.getSymbol()?.members?.has(KEY as ts.__String)) return undefined;
  return ts.findAncestor(type.symbol.declarations?.[0], ts.isTypeAliasDeclaration);
}

/** The members of an intersection, or the type alone, without marks. */
export const unmarkedParts = (type: ts.Type): readonly ts.Type[] =>
  type.isIntersection() ? type.types.filter((part) => !aliasMarkedBy(part)) : [type];

export const isMarkKey = (property: ts.Symbol): boolean => property.name === KEY;
