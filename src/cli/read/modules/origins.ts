import { ts } from 'ts-morph';
import type { Origin } from '../../model.js';
import { resolved } from '../compiler/declarations.js';
import { filesAt, importedModules, isForeign, isInstalled, specifiersFor } from './packages.js';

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
  if (!parent || !checker.getExportsOfModule(parent).includes(symbol)) return undefined;
  const above = globalPath(checker, parent);
  return above && [...above, symbol.name];
}

/** The origin of what no file exports: a global, or a member of a `declare module 'name'`. */
export function ambientOriginOf(checker: ts.TypeChecker, symbol: ts.Symbol): Origin | undefined {
  const global = globalPath(checker, symbol);
  if (global) return { file: undefined, path: global };
  const name = ts.findAncestor(
    symbol.declarations?.[0],
    (node): node is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
  )?.name;
  const module = name && checker.getSymbolAtLocation(name);
  const found = module && exportsOf(checker, module).find((one) => one.symbol === symbol);
  if (!found) return undefined;
  // The declaration may only add to a module that has a file.
  const file = module.declarations?.find(ts.isSourceFile)?.fileName ?? name.text;
  return { file, path: found.path };
}

/** A declaration file without `export {}` exports all that it declares, whether its code does or not. */
const isExportedUnasked = (node: ts.Declaration): boolean =>
  ts.isClassDeclaration(node) &&
  ts.isSourceFile(node.parent) &&
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);

/** Whether an export is there at run time, which one made by `export type` is not. */
function isValueIn(checker: ts.TypeChecker, module: ts.Symbol, { path, entry }: Export): boolean {
  if (module.exports?.has(ts.InternalSymbolName.ExportEquals)) return true;
  if (entry.declarations?.some(isExportedUnasked)) return false;
  return !!checker.getPropertyOfType(checker.getTypeOfSymbol(module), path[0]!);
}

type Use = 'type' | 'value';

/** How an output can name a symbol, if it can. */
export type Locate = (symbol: ts.Symbol, use: Use) => Origin | undefined;

export function locator(program: ts.Program, output: string): Locate {
  const checker = program.getTypeChecker();
  const listed = new Map<ts.Symbol, Export[]>();
  const known: Record<Use, Map<ts.Symbol, Origin | undefined>> = {
    type: new Map(),
    value: new Map(),
  };
  let imported: [string, ts.Symbol][] | undefined;

  function moduleOf(path: string): ts.Symbol | undefined {
    const file = program.getSourceFile(path);
    return file && checker.getSymbolAtLocation(file);
  }

  function firstIn(
    modules: [string, ts.Symbol][],
    symbol: ts.Symbol,
    use: Use,
  ): Origin | undefined {
    for (const [file, module] of modules) {
      if (!listed.has(module)) listed.set(module, exportsOf(checker, module));
      const found = listed
        .get(module)!
        .find(
          (one) => one.symbol === symbol && (use === 'type' || isValueIn(checker, module, one)),
        );
      if (found) return { file, path: found.path };
    }
    return undefined;
  }

  /** As the user's own code imports it, or else through an entry point of its package. */
  function inPackage(symbol: ts.Symbol, use: Use, file: string): Origin | undefined {
    const entries = (): [string, ts.Symbol][] =>
      specifiersFor(file).flatMap((specifier) =>
        filesAt(program, output, specifier)
          .flatMap((path) => moduleOf(path) ?? [])
          .map((module): [string, ts.Symbol] => [specifier, module]),
      );
    imported ??= importedModules(program, output);
    return firstIn(imported, symbol, use) ?? firstIn(entries(), symbol, use);
  }

  function search(symbol: ts.Symbol, use: Use): Origin | undefined {
    const declaration = symbol.declarations?.[0];
    if (!declaration) return undefined;
    if (ts.isEnumMember(declaration)) {
      const whole = locate(checker.getSymbolAtLocation(declaration.parent.name)!, use);
      return whole && { ...whole, path: [...whole.path, symbol.name] };
    }
    const ambient = ambientOriginOf(checker, symbol);
    if (ambient && ambient.file === undefined) return ambient;
    const source = declaration.getSourceFile();
    const file = source.fileName;
    if (isForeign(file, output)) {
      const origin = inPackage(symbol, use, file) ?? ambient;
      // A relative path must not reach past the entry points of a package that is imported by name.
      if (origin || isInstalled(file) || program.isSourceFileFromExternalLibrary(source))
        return origin;
    }
    const module = moduleOf(file);
    return ambient ?? (module && firstIn([[file, module]], symbol, use));
  }

  const locate: Locate = (symbol, use) => {
    const origins = known[use];
    if (!origins.has(symbol)) origins.set(symbol, search(symbol, use));
    return origins.get(symbol);
  };
  return locate;
}
