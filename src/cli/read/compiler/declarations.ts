// Questions about syntax and about where things are declared.
import { ts } from 'ts-morph';
import { Problem, placeIn } from '../../problem.js';

export function isPublic(declaration: ts.Declaration): boolean {
  const key = ts.getNameOfDeclaration(declaration);
  return (
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !(key && ts.isPrivateIdentifier(key))
  );
}

export type TypeDeclaration =
  ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.EnumDeclaration | ts.ClassDeclaration;

export const isTypeDeclaration = (node: ts.Node): node is TypeDeclaration =>
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isEnumDeclaration(node) ||
  ts.isClassDeclaration(node);

/** The key or the name that a declaration has, unless it is computed. */
export function writtenNameOf(node: ts.Node): string | undefined {
  const isNamed =
    ts.isTypeElement(node) ||
    ts.isClassElement(node) ||
    ts.isParameter(node) ||
    ts.isModuleDeclaration(node) ||
    isTypeDeclaration(node);
  return isNamed && node.name && 'text' in node.name ? node.name.text : undefined;
}

/** The key whose type an object type is written as, or is written in. */
export function declaredKeyOf(type: ts.Type): string | undefined {
  const declaration = type.getSymbol()?.declarations?.[0];
  if (!declaration || !ts.isTypeLiteralNode(declaration)) return undefined;
  const member = ts.findAncestor(declaration, ts.isPropertySignature);
  return member && writtenNameOf(member);
}

/** The symbol of the alias, interface, class or enum that a type goes by. */
export const nameSymbolOf = (type: ts.Type): ts.Symbol | undefined =>
  type.aliasSymbol ?? type.getSymbol();

export const declarationOf = (type: ts.Type): TypeDeclaration | undefined =>
  nameSymbolOf(type)?.declarations?.find(isTypeDeclaration);

export const resolved = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** What a name stands for, past any imports. */
export function symbolAt(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  return symbol && resolved(checker, symbol);
}

export const isInLibrary = (program: ts.Program, node: ts.Node): boolean =>
  program.isSourceFileDefaultLibrary(node.getSourceFile());

export const isFromLibrary = (program: ts.Program, symbol: ts.Symbol | undefined): boolean =>
  !!symbol?.declarations?.some((node) => isInLibrary(program, node));

/** Whether a node, or any below it, passes a test. */
export const contains = (node: ts.Node, test: (node: ts.Node) => boolean): boolean =>
  test(node) || !!ts.forEachChild(node, (child) => contains(child, test));

export function checkSyntax(program: ts.Program, file: ts.SourceFile): void {
  const [error] = program.getSyntacticDiagnostics(file);
  if (!error) return;
  const reason = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  throw new Problem(`${placeIn(file, error.start)}: ${reason}`);
}

/** The checker lists things in the order it met them, which other files affect. This order is stable. */
export function inSourceOrder<T>(
  items: readonly T[],
  keyOf: (item: T) => [ts.Symbol | undefined, string],
): T[] {
  if (items.length < 2) return [...items];
  const keys = new Map(
    items.map((item) => {
      const [symbol, text] = keyOf(item);
      const node = symbol?.declarations?.[0];
      const place = node ? `${node.getSourceFile().fileName} ${String(node.pos).padStart(9)}` : '';
      return [item, `${place} ${text}`];
    }),
  );
  return [...items].sort((a, b) => +(keys.get(a)! > keys.get(b)!) - +(keys.get(a)! < keys.get(b)!));
}
