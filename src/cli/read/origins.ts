import { ts } from 'ts-morph';
import type { Origin } from '../model.js';

export const resolved = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

export interface Export {
  readonly path: readonly string[];
  /** As the module lists it, which may be a re-export. */
  readonly entry: ts.Symbol;
  readonly symbol: ts.Symbol;
}

const isNamespace = ({ declarations }: ts.Symbol): boolean =>
  !!declarations?.some(ts.isModuleDeclaration);

/** What a module exports, the contents of its namespaces included. */
export function exportsOf(checker: ts.TypeChecker, module: ts.Symbol): Export[] {
  const namespaces = new Map<ts.Symbol, readonly string[]>([[module, []]]);
  const found: Export[] = [];
  for (const [namespace, above] of namespaces) {
    for (const entry of checker.getExportsOfModule(namespace)) {
      const symbol = resolved(checker, entry);
      const path = [...above, entry.name];
      found.push({ path, entry, symbol });
      if (isNamespace(symbol) && !namespaces.has(symbol)) namespaces.set(symbol, path);
    }
  }
  return found;
}

function globalPath(checker: ts.TypeChecker, symbol: ts.Symbol): string[] | undefined {
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace;
  if (checker.resolveName(symbol.name, undefined, meaning, false) === symbol) return [symbol.name];
  const namespace = ts.findAncestor(symbol.declarations?.[0]?.parent, ts.isModuleDeclaration);
  // What `declare module 'name'` holds has to be imported.
  const parent =
    namespace && ts.isIdentifier(namespace.name)
      ? checker.getSymbolAtLocation(namespace.name)
      : undefined;
  const above = parent && globalPath(checker, parent);
  return above && [...above, symbol.name];
}

/** The packages and declared modules that the user's own files import, the shortest name first. */
const importsOf = (program: ts.Program): ts.StringLiteral[] =>
  program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('/node_modules/'))
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .map(({ moduleSpecifier }) => moduleSpecifier as ts.StringLiteral)
    .filter(({ text }) => !text.startsWith('.'))
    .sort((a, b) => a.text.length - b.text.length || (a.text < b.text ? -1 : 1));

/** How another file can name a symbol, if it can. */
export function originOf(program: ts.Program, symbol: ts.Symbol): Origin | undefined {
  const checker = program.getTypeChecker();
  function pathIn(home: ts.Node): readonly string[] | undefined {
    const module = checker.getSymbolAtLocation(home);
    return module && exportsOf(checker, module).find((one) => one.symbol === symbol)?.path;
  }
  const global = globalPath(checker, symbol);
  if (global) return { file: undefined, path: global };
  const declaration = symbol.declarations?.[0];
  // A package often declares a class in a file that it does not let anyone import.
  if (declaration?.getSourceFile().fileName.includes('/node_modules/')) {
    for (const specifier of importsOf(program)) {
      const path = pathIn(specifier);
      if (path) return { file: specifier.text, path };
    }
  }
  const ambient = ts.findAncestor(
    declaration,
    (node): node is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
  );
  const home = ambient?.name ?? declaration?.getSourceFile();
  const path = home && pathIn(home);
  return path && { file: ambient?.name.text ?? home.getSourceFile().fileName, path };
}
