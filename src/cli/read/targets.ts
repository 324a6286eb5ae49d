import { basename } from 'node:path';
import { ts } from 'ts-morph';
import { capitalised, type Origin } from '../model.js';
import { problemAt } from '../problem.js';
import { checkSyntax } from './audit.js';
import { exportsOf, type Export } from './origins.js';
import { hasTag } from './tags.js';

/** An exported type that is to get a guard. */
export interface Target {
  readonly name: string;
  readonly origin: Origin;
  readonly symbol: ts.Symbol;
  readonly declaration: ts.Declaration;
}

const TYPES =
  ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Enum | ts.SymbolFlags.Class;

/** A default export goes by the name of its declaration, else of its file. */
function nameOf({ path, symbol }: Export, file: string): string {
  const own = ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText();
  return path
    .map((name) => (name === 'default' ? (own ?? basename(file).split('.')[0]!) : name))
    .flatMap((name) => name.split(/[^\p{IDC}$]/u))
    .map(capitalised)
    .join('');
}

/** The nodes on which a mark counts for an export. */
const placesOf = ({ entry, symbol }: Export): ts.Node[] =>
  [...(entry.declarations ?? []), ...(symbol.declarations ?? [])].map(
    (node) => ts.findAncestor(node, ts.isExportDeclaration) ?? node,
  );

function refuseStrayMarks(node: ts.Node, honoured: ReadonlySet<ts.Node>): void {
  // On a function or a variable, the tag belongs to some other tool.
  const isType =
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isClassDeclaration(node);
  if (isType && hasTag(node, 'guard') && !honoured.has(node))
    throw problemAt(node, `${node.name?.text} is marked @guard, but is not exported`);
  ts.forEachChild(node, (child) => refuseStrayMarks(child, honoured));
}

export function targetsOf(program: ts.Program, path: string, all?: boolean): Target[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(path)!;
  checkSyntax(program, source);
  const module = checker.getSymbolAtLocation(source);
  const exported = module ? exportsOf(checker, module) : [];
  const wanted = exported.filter(
    (one) => all || placesOf(one).some((node) => hasTag(node, 'guard')),
  );
  refuseStrayMarks(source, new Set(wanted.flatMap(placesOf)));

  const lost = wanted.find(({ symbol }) => checker.isUnknownSymbol(symbol));
  if (lost) throw problemAt(placesOf(lost)[0]!, `cannot resolve the export ${lost.entry.name}`);
  return wanted
    .filter(({ symbol }) => symbol.flags & TYPES)
    .map((one) => ({
      name: nameOf(one, path),
      origin: { file: source.fileName, path: one.path },
      symbol: one.symbol,
      declaration: one.symbol.declarations!.find((node) => !ts.isVariableDeclaration(node))!,
    }));
}

/** A type gets one guard of a name, however many exports lead to it: where it is declared, if that is a source. */
export function withoutRepeats(targets: readonly Target[]): Set<Target> {
  const kept = new Map<string, Target>();
  for (const target of targets) {
    const { fileName } = target.declaration.getSourceFile();
    const key = `${target.name} ${target.declaration.pos} ${fileName}`;
    if (!kept.has(key) || target.origin.file === fileName) kept.set(key, target);
  }
  return new Set(kept.values());
}
