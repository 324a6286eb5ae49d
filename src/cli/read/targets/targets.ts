import { basename } from 'node:path';
import { ts } from 'ts-morph';
import { inPascalCase, type Origin } from '../../model.js';
import { problemAt } from '../../problem.js';
import { checkSyntax, isTypeDeclaration, type TypeDeclaration } from '../compiler/declarations.js';
import { hasTag } from '../compiler/tags.js';
import { ambientOriginOf, exportsOf, type Export } from '../modules/origins.js';
import { isDefaultUse } from '../patches/defaults.js';

/** A type that is to get a guard. */
export interface Target {
  readonly name: string;
  readonly origin: Origin;
  readonly symbol: ts.Symbol;
  readonly declaration: ts.Declaration;
  /** Whether the user asked for this very type, and not only for `--all`. */
  readonly isMarked: boolean;
  /** Why it can get no guard, where that is known before it is read. */
  readonly fault?: string | undefined;
}

/** A default export goes by the name of its declaration, else of its file. */
function wordsOf({ origin, declaration }: Pick<Target, 'origin' | 'declaration'>): string[] {
  const own =
    ts.getNameOfDeclaration(declaration)?.getText() ??
    basename(declaration.getSourceFile().fileName).split('.')[0]!;
  return origin.path.map((name) => (name === 'default' ? own : name));
}

export const writtenPathOf = (target: Target): string => wordsOf(target).join('.');

const named = (target: Omit<Target, 'name'>): Target => ({
  ...target,
  name: wordsOf(target).map(inPascalCase).join(''),
});

/** The nodes on which a mark counts for an export. */
const placesOf = ({ entry, symbol }: Export): ts.Node[] =>
  [...(entry.declarations ?? []), ...(symbol.declarations ?? [])].map(
    (node) => ts.findAncestor(node, ts.isExportDeclaration) ?? node,
  );

function typesIn(node: ts.Node, found: TypeDeclaration[] = []): TypeDeclaration[] {
  if (isTypeDeclaration(node) && !isDefaultUse(node)) found.push(node);
  ts.forEachChild(node, (child) => void typesIn(child, found));
  return found;
}

/** `onDeclaration` hears of each node that could have a mark. */
export function targetsOf(
  program: ts.Program,
  path: string,
  all: boolean | undefined,
  onDeclaration: (node: ts.Node) => void,
): Target[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(path)!;
  checkSyntax(program, source);
  const module = checker.getSymbolAtLocation(source);
  const exported = module ? exportsOf(checker, module) : [];
  const hasMark = (node: ts.Node): boolean => {
    onDeclaration(node);
    return hasTag(node, 'guard');
  };
  const targets = exported.flatMap((one): Target | [] => {
    const { symbol } = one;
    const isMarked = placesOf(one).some(hasMark);
    const isLost = checker.isUnknownSymbol(symbol);
    const declaration = isLost
      ? one.entry.declarations?.[0]
      : symbol.declarations?.find(isTypeDeclaration);
    if (!declaration || isDefaultUse(declaration) || !(all || isMarked)) return [];
    const fault = isLost ? `cannot resolve the export ${one.entry.name}` : undefined;
    const origin = { file: source.fileName, path: one.path };
    return named({ origin, symbol, declaration, isMarked, fault });
  });

  const covered = new Set(exported.flatMap(placesOf));
  for (const declaration of typesIn(source).filter((node) => !covered.has(node))) {
    const isMarked = hasMark(declaration);
    const symbol = declaration.name && checker.getSymbolAtLocation(declaration.name);
    // A script declares its own types, but it may also add to those of others, such as `Window`.
    const isOwn = !module && symbol?.declarations?.every((node) => node.getSourceFile() === source);
    if (!isMarked && !(all && isOwn)) continue;
    const origin = symbol && ambientOriginOf(checker, symbol);
    if (origin) targets.push(named({ origin, symbol, declaration, isMarked }));
    else if (isMarked)
      throw problemAt(
        declaration,
        `${declaration.name?.text} is marked @guard, but is not exported`,
      );
  }
  return targets;
}

/** Where `A.B` and `AB` would share a guard's name, the first becomes `A_B`. */
export function withOwnNames(targets: readonly Target[]): Target[] {
  const taken = new Set<string>();
  const settled = new Map<Target, Target>();
  const byClaim = [...targets].sort(
    (a, b) => +b.isMarked - +a.isMarked || a.origin.path.length - b.origin.path.length,
  );
  for (const target of byClaim) {
    const spaced = wordsOf(target).map(inPascalCase).join('_');
    const name = [target.name, spaced].find((one) => !taken.has(one));
    if (name) taken.add(name);
    const fault = `two types in one output would both get is${target.name}`;
    settled.set(target, name ? { ...target, name } : { ...target, fault });
  }
  return targets.map((target) => settled.get(target)!);
}

/** A type gets one guard of a name, however many exports lead to it: where it is declared, if that is a source. */
export function withoutRepeats(targets: readonly Target[]): Set<Target> {
  const kept = new Map<string, Target>();
  for (const target of targets) {
    const home = target.symbol.declarations?.[0] ?? target.declaration;
    const { fileName } = home.getSourceFile();
    const key = `${target.name} ${home.pos} ${fileName}`;
    const earlier = kept.get(key);
    const isBetter =
      !earlier ||
      (earlier.isMarked === target.isMarked ? target.origin.file === fileName : target.isMarked);
    if (isBetter) kept.set(key, target);
  }
  return new Set(kept.values());
}
