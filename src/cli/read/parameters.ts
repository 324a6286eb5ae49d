import { ts } from 'ts-morph';
import type { Origin, Parameter, TypeSource } from '../model.js';
import { problemAt } from '../problem.js';
import { originOf, resolved } from './origins.js';
import type { Reader } from './reader.js';

/** The text of a type, with the names that the output has to import taken out. */
function sourceOf({ checker, program }: Reader, root: ts.Node): TypeSource {
  const { text } = root.getSourceFile();
  const pieces: (string | Origin)[] = [];
  let end = root.getStart();
  function visit(node: ts.Node): void {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isTypeQueryNode(node) && node.exprName;
    const found = name && checker.getSymbolAtLocation(name);
    if (found && !(found.flags & ts.SymbolFlags.TypeParameter)) {
      const origin = originOf(program, resolved(checker, found));
      if (!origin)
        throw problemAt(
          node,
          `export ${name.getText()}, so that the guard's signature can name it`,
        );
      pieces.push(text.slice(end, name.getStart()), origin);
      end = name.end;
    }
    if (ts.isImportTypeNode(node))
      throw problemAt(node, "import this type by name, so that the guard's signature can too");
    ts.forEachChild(node, visit);
  }
  visit(root);
  return [...pieces, text.slice(end, root.end)].map((piece) =>
    typeof piece === 'string' ? piece.replace(/\r\n?/g, '\n') : piece,
  );
}

function mentionsParameter(checker: ts.TypeChecker, node: ts.Node): boolean {
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  return (
    !!(symbol && symbol.flags & ts.SymbolFlags.TypeParameter) ||
    !!ts.forEachChild(node, (child) => mentionsParameter(checker, child))
  );
}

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
