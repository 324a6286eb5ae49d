import { ts } from 'ts-morph';
import type { Origin, Parameter, TypeSource } from '../../model.js';
import { problemAt } from '../../problem.js';
import { contains, symbolAt } from '../compiler/declarations.js';
import { writtenTypeOf } from '../patches/alias-marks.js';
import type { Reader } from '../reader.js';

/** The name that a node looks up, and where the text to replace begins. */
function lookUpIn(node: ts.Node): { name: ts.Node; start: number } | undefined {
  if (ts.isTypeReferenceNode(node)) return { name: node.typeName, start: node.getStart() };
  if (ts.isTypeQueryNode(node)) return { name: node.exprName, start: node.exprName.getStart() };
  if (ts.isComputedPropertyName(node))
    return { name: node.expression, start: node.expression.getStart() };
  if (!ts.isImportTypeNode(node)) return undefined;
  if (!node.qualifier || node.isTypeOf)
    throw problemAt(node, "import this by name, so that the guard's signature can too");
  return { name: node.qualifier, start: node.getStart() };
}

/** How the output writes a name: by importing it, or by spelling out an alias that is not exported. */
function sourceOfName(reader: Reader, name: ts.Node, open: readonly ts.Node[]): TypeSource {
  const { checker, locate } = reader;
  const LOCAL = ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable;
  const symbol = symbolAt(checker, name);
  const origin = symbol && locate(symbol, 'type');
  if (origin) return [origin];
  if (!symbol || symbol.flags & LOCAL) return [name.getText()];
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (alias && !alias.typeParameters && !open.includes(alias))
    return ['(', ...sourceOf(reader, writtenTypeOf(alias), [...open, alias]), ')'];
  if (symbol.flags & ts.SymbolFlags.Property) {
    if (ts.isQualifiedName(name))
      return [...sourceOfName(reader, name.left, open), `.${name.right.text}`];
    if (ts.isPropertyAccessExpression(name))
      return [...sourceOfName(reader, name.expression, open), `.${name.name.text}`];
  }
  const member = symbol.declarations?.find(ts.isEnumMember);
  const wanted = member?.parent.name ?? name;
  throw problemAt(name, `export ${wanted.getText()}, so that the guard's signature can name it`);
}

/** The text of a type, with the names that the output has to import taken out. */
function sourceOf(reader: Reader, root: ts.Node, open: readonly ts.Node[] = []): TypeSource {
  const { text } = root.getSourceFile();
  const pieces: (string | Origin)[] = [];
  let end = root.getStart();
  function visit(node: ts.Node): void {
    const lookUp = lookUpIn(node);
    if (lookUp) {
      pieces.push(text.slice(end, lookUp.start), ...sourceOfName(reader, lookUp.name, open));
      end = lookUp.name.end;
    }
    ts.forEachChild(node, visit);
  }
  visit(root);
  return [...pieces, text.slice(end, root.end)].map((piece) =>
    typeof piece === 'string' ? piece.replace(/\r\n?/g, '\n') : piece,
  );
}

const mentionsParameter = (checker: ts.TypeChecker, type: ts.Node): boolean =>
  contains(
    type,
    (node) =>
      ts.isIdentifier(node) &&
      !!((checker.getSymbolAtLocation(node)?.flags ?? 0) & ts.SymbolFlags.TypeParameter),
  );

/** The type parameters of a declaration. */
export const parametersOf = (reader: Reader, declaration: ts.Declaration): Parameter[] =>
  ((declaration as ts.InterfaceDeclaration).typeParameters ?? []).map(
    ({ name, constraint, default: usual }: ts.TypeParameterDeclaration) => ({
      name: name.text,
      declaration: [
        name.text,
        ...(constraint ? [' extends ', ...sourceOf(reader, constraint)] : []),
        ...(usual ? [' = ', ...sourceOf(reader, usual)] : []),
      ],
      fallback:
        usual && !mentionsParameter(reader.checker, usual)
          ? reader.read(reader.checker.getTypeFromTypeNode(usual))
          : undefined,
    }),
  );
