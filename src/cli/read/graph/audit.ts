// The checker turns what it cannot resolve into `any`, or leaves it out. Either would make a guard
// accept too much, so the syntax behind each type is searched for such places.
import { ts } from 'ts-morph';
import { problemAt } from '../../problem.js';
import { checkSyntax, isInLibrary, symbolAt } from '../compiler/declarations.js';
import { isBroken } from '../compiler/internals.js';
import type { Setting } from '../reader.js';

/** The name that a type node looks up. */
function nameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier ?? node;
  return ts.isIndexedAccessTypeNode(node) ? node : undefined;
}

/** Gives a function that throws if a declaration rests on something unresolved. */
export function auditor(setting: Setting): (declaration: ts.Node) => void {
  const { program, checker, unchecked, onDeclaration } = setting;
  const sound = new Set<ts.Node>();

  function search(node: ts.Node, todo: Set<ts.Node>): void {
    // A member is audited when it is read, and a function's signature is never read.
    const isSkipped = (child: ts.Node): boolean =>
      ts.isFunctionLike(child) ||
      ts.isPropertySignature(child) ||
      ts.isClassElement(child) ||
      ts.isDecorator(child) ||
      (ts.isHeritageClause(child) && child.token === ts.SyntaxKind.ImplementsKeyword);
    ts.forEachChild(node, (child) => {
      if (ts.isIndexSignatureDeclaration(child) || !isSkipped(child)) search(child, todo);
    });
    const name = nameIn(node);
    if (!name) return;
    const target = symbolAt(checker, name);
    const declarations = (target?.declarations ?? []).filter((one) => !ts.isSourceFile(one));
    if (isBroken(checker, checker.getTypeAtLocation(node))) {
      // An alias of something unresolved is best reported where that is written.
      for (const alias of declarations.filter(ts.isTypeAliasDeclaration)) {
        if (todo.has(alias)) continue;
        search(alias, todo.add(alias));
      }
      throw problemAt(node, `cannot resolve the type ${node.getText()}`);
    }
    // An unchecked type is never read, unless another inherits from it.
    if (ts.isExpressionWithTypeArguments(node) || !unchecked.ofSymbol(target))
      for (const declaration of declarations) todo.add(declaration);
  }

  return (declaration) => {
    const todo = new Set([declaration]);
    for (const node of todo) {
      if (sound.has(node) || isInLibrary(program, node)) continue;
      onDeclaration(node);
      checkSyntax(program, node.getSourceFile());
      search(node, todo);
    }
    // Only now, since each type that rests on a fault has to meet it again.
    for (const node of todo) sound.add(node);
  };
}
