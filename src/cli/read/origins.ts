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
  const parent = namespace && checker.getSymbolAtLocation(namespace.name);
  const above = parent && globalPath(checker, parent);
  return above && [...above, symbol.name];
}

/** How another file can name a symbol, if it can. */
export function originOf(checker: ts.TypeChecker, symbol: ts.Symbol): Origin | undefined {
  const global = globalPath(checker, symbol);
  if (global) return { file: undefined, path: global };
  const declaration = symbol.declarations?.[0];
  const ambient = ts.findAncestor(
    declaration,
    (node): node is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
  );
  const home = ambient?.name ?? declaration?.getSourceFile();
  const module = home && checker.getSymbolAtLocation(home);
  const path = module && exportsOf(checker, module).find((one) => one.symbol === symbol)?.path;
  return path && { file: ambient?.name.text ?? home.getSourceFile().fileName, path };
}
