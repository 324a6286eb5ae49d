// What the user has opted out of checking, by `--unchecked NAME` or by `@unchecked`.
import { ts } from 'ts-morph';
import {
  isTypeDeclaration,
  nameSymbolOf,
  resolved,
  symbolAt,
  writtenNameOf,
} from '../compiler/declarations.js';
import { hasTag } from '../compiler/tags.js';

/** Each gives the name of what is unchecked, if it is. */
export interface Unchecked {
  readonly ofSymbol: (symbol: ts.Symbol | undefined) => string | undefined;
  readonly ofType: (type: ts.Type) => string | undefined;
  readonly ofMember: (declaration: ts.Declaration) => string | undefined;
}

/** The names that lead to a declaration: its namespaces, then its type and the keys below that. */
function namesOf(node: ts.Node): { namespaces: string[]; own: string[] } {
  const namespaces: string[] = [];
  const own: string[] = [];
  for (let at = node; !ts.isSourceFile(at); at = at.parent) {
    const name = writtenNameOf(at);
    if (name !== undefined) (ts.isModuleDeclaration(at) ? namespaces : own).unshift(name);
  }
  return { namespaces, own };
}

/** What to pass to `--unchecked` for the member or the type around a node. */
export function nameToUncheck(node: ts.Node): string | undefined {
  if (!ts.findAncestor(node, isTypeDeclaration)) return undefined;
  const name = namesOf(node).own.join('.');
  return /^[\w.-]+$/.test(name) ? name : JSON.stringify(name);
}

/** The symbol that a name such as `Stripe.Decimal` has in a source. */
function lookUp(checker: ts.TypeChecker, source: ts.Node, name: string): ts.Symbol | undefined {
  const [first, ...rest] = name.split('.');
  const { Type, Namespace, Alias } = ts.SymbolFlags;
  let symbol = checker.resolveName(first!, source, Type | Namespace | Alias, false);
  for (const key of rest)
    symbol &&= checker.tryGetMemberInModuleExports(key, resolved(checker, symbol));
  return symbol && resolved(checker, symbol);
}

/** The names that a member's type is, or is a union of. The checker may have dissolved them. */
function referencesIn(node: ts.Node | undefined): ts.EntityName[] {
  if (!node) return [];
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(referencesIn);
  return ts.isTypeReferenceNode(node) ? [node.typeName] : [];
}

/** `onUse` hears of each of the names that has matched something. */
export function uncheckedIn(
  checker: ts.TypeChecker,
  sources: readonly ts.SourceFile[],
  names: readonly string[],
  onUse: (name: string) => void,
): Unchecked {
  const found = new Map<ts.Symbol | ts.Type, string>();
  for (const name of names) {
    for (const symbol of sources.flatMap((source) => lookUp(checker, source, name) ?? [])) {
      if (checker.isUnknownSymbol(symbol)) continue;
      found.set(symbol, name);
      // An alias of another named type is that type to the checker.
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      if (type.flags & ts.TypeFlags.StructuredType && nameSymbolOf(type)) found.set(type, name);
    }
  }

  function used(name: string | undefined): string | undefined {
    if (name !== undefined) onUse(name);
    return name;
  }

  function ofDeclaration(node: ts.Node): string | undefined {
    const isTagged = hasTag(node, 'unchecked');
    if (!isTagged && !names.length) return undefined;
    const { namespaces, own } = namesOf(node);
    const short = own.join('.');
    const full = `.${[...namespaces, short].join('.')}`;
    const given = names.find((name) => name.length >= short.length && full.endsWith(`.${name}`));
    return used(given) ?? (isTagged ? short : undefined);
  }

  const ofSymbol: Unchecked['ofSymbol'] = (symbol) =>
    symbol &&
    (used(found.get(symbol)) ??
      symbol.declarations?.filter(isTypeDeclaration).map(ofDeclaration).find(Boolean));

  const ofReference = (name: ts.EntityName): string | undefined =>
    used(names.find((given) => given === name.getText())) ?? ofSymbol(symbolAt(checker, name));

  return {
    ofSymbol,
    ofType: (type) =>
      used(found.get(type)) ?? ofSymbol(type.aliasSymbol) ?? ofSymbol(type.getSymbol()),
    ofMember(declaration) {
      const owner = ts.findAncestor(declaration, isTypeDeclaration)?.name;
      const written = 'type' in declaration ? (declaration.type as ts.Node | undefined) : undefined;
      return (
        ofDeclaration(declaration) ??
        ofSymbol(owner && checker.getSymbolAtLocation(owner)) ??
        (ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration)
          ? undefined
          : referencesIn(written).map(ofReference).find(Boolean))
      );
    },
  };
}
