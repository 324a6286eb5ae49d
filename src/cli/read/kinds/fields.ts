import { ts } from 'ts-morph';
import { call, combined, name, value, type Expression, type Key } from '../../model.js';
import { problemAt } from '../../problem.js';
import { constrained, fits, needFit } from '../comments/constraints.js';
import { documented } from '../comments/docs.js';
import { constraintsOn } from '../comments/key-constraints.js';
import { isPublic, symbolAt } from '../compiler/declarations.js';
import { hasSymbolKey } from '../compiler/internals.js';
import type { Tag } from '../compiler/tags.js';
import { isOptionalKey, membersOf } from '../compiler/types.js';
import { isMarkKey } from '../patches/alias-marks.js';
import type { Reader } from '../reader.js';
import { isBrandKey } from './brands.js';
import { withFlagsJoined } from './flags.js';
import { isImpossible, unionGuard } from './unions.js';

export interface DeclaredKey {
  readonly property: ts.Symbol;
  readonly key: Key;
  readonly guard: Expression;
  readonly isOptional: boolean;
}

/** Nothing for a brand: a symbol that is only declared has no value to look up. */
function keyOf({ checker, locate, site }: Reader, property: ts.Symbol): Key | undefined {
  if (!hasSymbolKey(property))
    return isBrandKey(property) || isMarkKey(property) ? undefined : value(property.name);
  const written = ts.getNameOfDeclaration(property.declarations?.[0]);
  const computed = written && ts.isComputedPropertyName(written) ? written.expression : undefined;
  const wellKnown = computed && /^Symbol\.(\w+)$/.exec(computed.getText());
  if (wellKnown)
    return { kind: 'symbol', origin: { file: undefined, path: ['Symbol', wellKnown[1]!] } };
  const symbol = computed && symbolAt(checker, computed);
  const home = symbol?.valueDeclaration;
  if (
    home &&
    (home.getSourceFile().isDeclarationFile ||
      ts.getCombinedModifierFlags(home) & ts.ModifierFlags.Ambient)
  )
    return undefined;
  const origin = symbol && locate(symbol, 'value');
  if (origin) return { kind: 'symbol', origin };
  throw problemAt(site, 'cannot check a symbol key unless it is written as [name] and exported');
}

/** The guard of some members of a type, with the tags of their declaration. */
export function taggedGuard(
  reader: Reader,
  type: ts.Type,
  tags: readonly Tag[],
  members = membersOf(type),
): Expression {
  needFit(reader, members, tags);
  const isRuled = (member: ts.Type): boolean => tags.some((tag) => fits(reader, member, tag));
  const plain = members.filter((member) => !isRuled(member));
  if (plain.length === membersOf(type).length) return reader.read(type);
  const ruled = withFlagsJoined(reader.checker, members.filter(isRuled))
    .filter((member) => !isImpossible(reader, member))
    .map((member) => constrained(reader, member, reader.describe(member), tags));
  if (ruled.length && plain.length === 1 && plain[0]!.flags & ts.TypeFlags.Null)
    return call('nullable', combined('isUnion', ruled));
  const others = plain.length || !ruled.length ? [unionGuard(reader, plain, undefined, type)] : [];
  return combined('isUnion', [...ruled, ...others]);
}

/** The guard of a key or an item that has a `?`. */
export function optionalGuard(
  reader: Reader,
  type: ts.Type,
  tags: readonly Tag[] = [],
): Expression {
  const members = membersOf(type);
  const present = members.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
  const isExact =
    reader.program.getCompilerOptions().exactOptionalPropertyTypes &&
    !members.includes(reader.checker.getUndefinedType());
  return call(isExact ? 'exactOptional' : 'optional', taggedGuard(reader, type, tags, present));
}

/** Where the doc comment of a member may be: on itself, or on an alias that the checker has dissolved. */
function docsOf({ checker }: Reader, declarations: readonly ts.Declaration[]): ts.Node[] {
  const aliases = declarations.filter(ts.isPropertySignature).flatMap(({ type }) => {
    if (!type || !ts.isTypeReferenceNode(type) || checker.getTypeFromTypeNode(type).aliasSymbol)
      return [];
    return symbolAt(checker, type.typeName)?.declarations ?? [];
  });
  return [...declarations, ...aliases.filter(ts.isTypeAliasDeclaration)];
}

function readField(outer: Reader, property: ts.Symbol): DeclaredKey | undefined {
  const { checker, unchecked, hasDocs } = outer;
  const declarations = property.declarations ?? [];
  const gap = declarations.map(unchecked.ofMember).find(Boolean);
  // A method is checked as a function, so its signature does not matter.
  const readers = gap || property.flags & ts.SymbolFlags.Method ? [] : declarations.map(outer.at);
  const reader = readers[0] ?? outer;
  const key = keyOf(reader, property);
  if (!key) return undefined;
  if (gap) reader.noteGap(gap);
  const isOptional = isOptionalKey(property);
  const type = gap ? checker.getUnknownType() : checker.getTypeOfSymbol(property);
  const tags = gap ? [] : constraintsOn(reader, property, type);
  const guard =
    gap && isOptional
      ? call('optional', name('isUnknown'))
      : (isOptional ? optionalGuard : taggedGuard)(reader, type, tags);
  const docs = hasDocs ? docsOf(reader, declarations) : [];
  return { property, key, guard: documented(reader, guard, type, docs), isOptional };
}

export function fieldOf(reader: Reader, property: ts.Symbol): DeclaredKey | undefined {
  if (!(property.declarations ?? []).every(isPublic)) return undefined;
  const step = hasSymbolKey(property) ? { any: 'symbol' } : property.name;
  return reader.below(step, () => readField(reader, property));
}
