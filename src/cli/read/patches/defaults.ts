// No public function instantiates a generic. So in memory, one that has a default for each of its
// parameters is followed by an alias that uses it without arguments.
import { ts } from 'ts-morph';
import { isTypeDeclaration, type TypeDeclaration } from '../compiler/declarations.js';
import { statementsIn, type Insertion } from './insertions.js';

const PREFIX = '$withDefaults';

function hasDefaults(node: ts.Node): node is TypeDeclaration {
  if (!isTypeDeclaration(node) || ts.isEnumDeclaration(node) || !node.name) return false;
  return !!node.typeParameters?.every((parameter) => parameter.default);
}

/** The tuple keeps the alias from lending its name to the type. */
export const defaultUses = (file: ts.SourceFile): Insertion[] =>
  statementsIn(file)
    .filter(hasDefaults)
    .map(({ end, name }) => ({ at: end, text: `;type ${PREFIX}${end} = [${name!.text}];` }));

export const isDefaultUse = (node: ts.Node): node is ts.TypeAliasDeclaration =>
  ts.isTypeAliasDeclaration(node) && node.name.text.startsWith(PREFIX);

/** A generic with its defaults as arguments, if it has them all. */
export function withDefaults(checker: ts.TypeChecker, declaration: ts.Node): ts.Type | undefined {
  if (!hasDefaults(declaration)) return undefined;
  const use = statementsIn(declaration.parent)
    .filter(isDefaultUse)
    .find(({ pos }) => pos >= declaration.end);
  if (!use || !ts.isTupleTypeNode(use.type)) return undefined;
  return checker.getTypeFromTypeNode(use.type.elements[0]!);
}
