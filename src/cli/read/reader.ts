import { ts } from 'ts-morph';
import type { Expression } from '../model.js';
import { problemAt, type Problem } from '../problem.js';

/** What the code for one kind of type reads with. */
export interface Reader {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly isStrict: boolean;
  /** Where the type was written, for errors. */
  readonly site: ts.Node;
  /** The unions that have a name, so that a larger one can refer to them. */
  readonly namedUnions: Set<ts.UnionType>;
  /** The reader for a member's declaration. */
  readonly at: (declaration: ts.Node | undefined) => Reader;
  /** The guard of a type, by reference where it has parts. */
  readonly read: (type: ts.Type) => Expression;
  /** The guard of a type, spelt out, so that it keeps its own TypeScript type in the output. */
  readonly describe: (type: ts.Type) => Expression;
}

export const cannotCheck = ({ checker, site }: Reader, type: ts.Type, why: string): Problem =>
  problemAt(site, `cannot check ${checker.typeToString(type)}: ${why}`);

export const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

export const objectFlagsOf = (type: ts.Type): ts.ObjectFlags =>
  type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : ts.ObjectFlags.None;

/** Without the hidden argument for `this`. */
export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

export const isFromLibrary = ({ program }: Reader, symbol: ts.Symbol | undefined): boolean =>
  !!symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

/** The checker lists things in the order it met them, which other files affect. This order is stable. */
export function inSourceOrder<T>(
  items: readonly T[],
  keyOf: (item: T) => [ts.Symbol | undefined, string],
): T[] {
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
