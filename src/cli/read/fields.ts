import { ts } from 'ts-morph';
import { call, combined, name, value, type Expression, type Key } from '../model.js';
import { problemAt } from '../problem.js';
import { isMarkKey } from './alias-marks.js';
import { constrained, fits, needFit } from './constraints.js';
import { constraintsOn } from './mapped-keys.js';
import { originOf, resolved } from './origins.js';
import { membersOf, type Reader } from './reader.js';
import { hasTag, type Tag } from './tags.js';
import { unionGuard } from './unions.js';

export interface Field {
  readonly key: Key;
  readonly guard: Expression;
  readonly isOptional: boolean;
}

/** Keys that by custom exist in types only. */
const BRAND = /^(_{1,2}(brand|nominal|opaque|flavor)_{0,2}|~brand|~refined)$/;

export function isPublic(declaration: ts.Declaration): boolean {
  const key = ts.getNameOfDeclaration(declaration);
  return (
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !(key && ts.isPrivateIdentifier(key))
  );
}

/** Nothing for a brand: a symbol that is only declared has no value to look up. */
function keyOf({ checker, program, site }: Reader, property: ts.Symbol): Key | undefined {
  if (!String(property.escapedName).startsWith('__@'))
    return BRAND.test(property.name) || isMarkKey(property) ? undefined : value(property.name);
  const written = ts.getNameOfDeclaration(property.declarations?.[0]);
  const computed = written && ts.isComputedPropertyName(written) ? written.expression : undefined;
  const wellKnown = computed && /^Symbol\.(\w+)$/.exec(computed.getText());
  if (wellKnown)
    return { kind: 'symbol', origin: { file: undefined, path: ['Symbol', wellKnown[1]!] } };
  const found = computed && checker.getSymbolAtLocation(computed);
  const symbol = found && resolved(checker, found);
  const home = symbol?.valueDeclaration;
  if (
    home &&
    (home.getSourceFile().isDeclarationFile ||
      ts.getCombinedModifierFlags(home) & ts.ModifierFlags.Ambient)
  )
    return undefined;
  const origin = symbol && originOf(program, symbol);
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
  const { checker } = reader;
  needFit(checker, members, tags);
  const isRuled = (member: ts.Type): boolean => tags.some((tag) => fits(checker, member, tag));
  const plain = members.filter((member) => !isRuled(member));
  if (plain.length === membersOf(type).length) return reader.read(type);
  const ruled = members
    .filter(isRuled)
    .map((member) => constrained(checker, member, reader.describe(member), tags));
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

export function fieldOf(outer: Reader, property: ts.Symbol): Field | undefined {
  const declarations = property.declarations ?? [];
  if (!declarations.every(isPublic)) return undefined;
  const isUnchecked = declarations.some((node) => hasTag(node, 'unchecked'));
  // A method is checked as a function, so its signature does not matter.
  const readers =
    isUnchecked || property.flags & ts.SymbolFlags.Method ? [] : declarations.map(outer.at);
  const reader = readers[0] ?? outer;
  const key = keyOf(reader, property);
  if (!key) return undefined;
  const isOptional = !!(property.flags & ts.SymbolFlags.Optional);
  const type = isUnchecked
    ? reader.checker.getUnknownType()
    : reader.checker.getTypeOfSymbol(property);
  const tags = isUnchecked ? [] : constraintsOn(reader.checker, property, type);
  const guard =
    isUnchecked && isOptional
      ? call('optional', name('isUnknown'))
      : (isOptional ? optionalGuard : taggedGuard)(reader, type, tags);
  return { key, guard, isOptional };
}
