// How an output can import from another package: one that is installed, or one of its workspace.
import { dirname } from 'node:path';
import { ts } from 'ts-morph';

export const EXTENSION = /(\.d)?\.([cm]?)tsx?$/;

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

interface Package {
  readonly folder: string;
  readonly name: string;
  /** What follows the name for each of its entry points, as in `/v10`. */
  readonly entries: readonly string[];
}

function manifestIn(folder: string): { name?: unknown; exports?: unknown } {
  const path = `${folder}/package.json`;
  return ts.readConfigFile(path, (name) => ts.sys.readFile(name)).config as object;
}

/** The nearest package with a name. One without only sets the module format of its folder. */
function packageOf(file: string): Package | undefined {
  const [, home, installedAs] = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(file) ?? [];
  for (let folder = home ?? dirname(file); ; folder = dirname(folder)) {
    const manifest = manifestIn(folder);
    const name = installedAs ?? manifest.name;
    if (typeof name === 'string') {
      const keys = Object.keys(manifest.exports ?? {}).filter((key) => key.startsWith('./'));
      return {
        folder,
        name: name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, ''),
        entries: ['', ...keys.map((key) => key.slice(1))],
      };
    }
    if (folder === dirname(folder)) return undefined;
  }
}

export const isForeign = (file: string, output: string): boolean =>
  isInstalled(file) || packageOf(file)?.folder !== packageOf(output)?.folder;

/** The specifiers of its package that may lead to a file, the most usual first. */
export function specifiersFor(file: string): string[] {
  const owner = packageOf(file);
  if (!owner) return [];
  const inside = file.slice(owner.folder.length);
  const deep = [inside.replace(EXTENSION, '.$2js'), inside.replace(EXTENSION, '')];
  return [...owner.entries, ...deep].map((entry) => owner.name + entry);
}

/**
 * The files that a specifier in the output leads to, as an ES module and as CommonJS. A source that
 * was named through a link, as pnpm makes them, is in the program under that name.
 */
export function filesAt(program: ts.Program, output: string, specifier: string): string[] {
  const options = program.getCompilerOptions();
  const fileAt = (mode: ts.ResolutionMode, preserveSymlinks: boolean): string | [] =>
    ts.resolveModuleName(
      specifier,
      output,
      { ...options, preserveSymlinks },
      ts.sys,
      undefined,
      undefined,
      mode,
    ).resolvedModule?.resolvedFileName ?? [];
  return ([ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const).flatMap((mode) =>
    [false, true].flatMap((preserveSymlinks) => fileAt(mode, preserveSymlinks)),
  );
}

function specifiersIn(node: ts.Node, found: ts.StringLiteral[]): void {
  let specifier: ts.Node | undefined;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
    specifier = node.moduleSpecifier;
  else if (ts.isExternalModuleReference(node)) specifier = node.expression;
  else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    specifier = node.argument.literal;
  if (specifier && ts.isStringLiteral(specifier) && !specifier.text.startsWith('.'))
    found.push(specifier);
  ts.forEachChild(node, (child) => specifiersIn(child, found));
}

/** The other packages and the declared modules that the user's files import, the shortest name first. */
export function importedModules(program: ts.Program, output: string): [string, ts.Symbol][] {
  const checker = program.getTypeChecker();
  const found: ts.StringLiteral[] = [];
  for (const file of program.getSourceFiles())
    if (!isInstalled(file.fileName)) specifiersIn(file, found);
  const modules = new Map<string, ts.Symbol>();
  const tried = new Set<string>();
  for (const specifier of found) {
    const module = checker.getSymbolAtLocation(specifier);
    const file = module?.declarations?.find(ts.isSourceFile)?.fileName;
    if (!module || tried.has(`${specifier.text} ${file}`)) continue;
    tried.add(`${specifier.text} ${file}`);
    // What another package of the workspace imports may be out of the output's reach.
    const isReachable =
      !file || (isForeign(file, output) && filesAt(program, output, specifier.text).includes(file));
    if (isReachable) modules.set(specifier.text, module);
  }
  return [...modules].sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
}
