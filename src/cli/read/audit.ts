// The checker turns what it cannot resolve into `any`, or leaves it out. Either would make a guard
// accept too much, so the syntax behind each type is searched for such places.
import { ts } from 'ts-morph';
import { problemAt, problemIn } from '../problem.js';
import { resolved } from './origins.js';

export function checkSyntax(program: ts.Program, file: ts.SourceFile): void {
  const [error] = program.getSyntacticDiagnostics(file);
  if (error)
    throw problemIn(file, error.start, ts.flattenDiagnosticMessageText(error.messageText, ' '));
}

/** The name that a type node looks up. */
function nameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier ?? node;
  return ts.isIndexedAccessTypeNode(node) ? node : undefined;
}

const isBroken = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  !!(type.flags & ts.TypeFlags.Any) &&
  type !== checker.getAnyType() &&
  /error|unresolved/.test((type as { intrinsicName?: string }).intrinsicName ?? '');

/** Gives a function that throws if a declaration rests on something unresolved. */
export function auditor(program: ts.Program): (declaration: ts.Node) => void {
  const checker = program.getTypeChecker();
  const done = new Set<ts.Node>();

  function search(node: ts.Node, todo: ts.Node[]): void {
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
    const symbol = checker.getSymbolAtLocation(name);
    const declarations = (symbol && resolved(checker, symbol).declarations) ?? [];
    if (isBroken(checker, checker.getTypeAtLocation(node))) {
      // An alias of something unresolved is best reported where that is written.
      for (const alias of declarations.filter(ts.isTypeAliasDeclaration)) audit(alias);
      throw problemAt(node, `cannot resolve the type ${node.getText()}`);
    }
    todo.push(...declarations.filter((one) => !ts.isSourceFile(one)));
  }

  function audit(declaration: ts.Node): void {
    const todo = [declaration];
    for (const node of todo) {
      const file = node.getSourceFile();
      if (done.has(node) || program.isSourceFileDefaultLibrary(file)) continue;
      done.add(node);
      checkSyntax(program, file);
      search(node, todo);
    }
  }
  return audit;
}
