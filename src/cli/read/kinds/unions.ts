import { ts } from 'ts-morph';
import { groupBy } from '../../collections.js';
import { call, combined, name, value, type Expression } from '../../model.js';
import { inSourceOrder, nameSymbolOf } from '../compiler/declarations.js';
import { unionsWithin } from '../compiler/internals.js';
import { unmarkedParts } from '../patches/alias-marks.js';
import type { Reader, Setting } from '../reader.js';
import { joinsPrimitiveToObject } from './brands.js';
import { flagsOf, withFlagsJoined } from './flags.js';

type Literal = string | number | bigint | boolean;

export function literalOf(checker: ts.TypeChecker, type: ts.Type): Literal | undefined {
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true';
  if (!type.isLiteral()) return undefined;
  const own = type.value;
  return typeof own === 'object' ? BigInt(`${own.negative ? '-' : ''}${own.base10Value}`) : own;
}

const compare = (a: Literal, b: Literal): number =>
  typeof a === typeof b ? +(a > b) - +(a < b) : typeof a > typeof b ? 1 : -1;

/** Whether a type is an intersection whose parts contradict each other. */
export function isImpossible(reader: Reader, type: ts.Type): boolean {
  const { checker } = reader;
  if (unmarkedParts(type).length < 2) return false;
  return (
    checker.isTypeAssignableTo(type, checker.getNeverType()) || joinsPrimitiveToObject(reader, type)
  );
}

/** Up to this many literals, a union may be within an unrelated one by chance, and saves little. */
const FEW_LITERALS = 8;

const isWorthNaming = ({ flags, types, aliasTypeArguments }: ts.UnionType): boolean =>
  !aliasTypeArguments &&
  (!!(flags & ts.TypeFlags.EnumLiteral) ||
    types.length > FEW_LITERALS ||
    types.some((member) => member.flags & ts.TypeFlags.Object));

export function namedUnionsAmong(types: readonly ts.Type[]): Setting['namedUnions'] {
  const unions = [...new Set(types)].filter((type) => type.isUnion());
  return groupBy(unions.filter(isWorthNaming), (union) => union.types[0]!);
}

/** Takes the largest named unions out of the members, so that they are not written out again. */
function takeNamed(
  reader: Reader,
  left: Set<ts.Type>,
  self: ts.Type | undefined,
  from: ts.Type | undefined,
): ts.Type[] {
  const all = new Set(left);
  return [
    ...unionsWithin(from),
    ...[...all].flatMap((member) => reader.namedUnions.get(member) ?? []),
  ]
    .filter(
      ({ flags, types }) =>
        !(flags & ts.TypeFlags.Boolean) && types.length <= all.size - (self ? 1 : 0),
    )
    .sort((a, b) => b.types.length - a.types.length)
    .filter(({ types }) => {
      const fits = types.every((type) => all.has(type)) && types.some((type) => left.has(type));
      if (fits) for (const type of types) left.delete(type);
      return fits;
    });
}

/** `'a' | (string & {})` keeps `'a'` for an editor to suggest, but takes any string. */
function withoutAbsorbed(reader: Reader, members: readonly ts.Type[]): readonly ts.Type[] {
  const text = reader.checker.getStringType();
  const isAnyString = (member: ts.Type): boolean =>
    member.isIntersection() &&
    member.types.includes(text) &&
    member.types.every(
      (part) => part === text || (part.flags & ts.TypeFlags.Object && !part.getProperties().length),
    ) &&
    !isImpossible(reader, member);
  return members.some(isAnyString) ? members.filter((one) => !one.isStringLiteral()) : members;
}

interface Split {
  readonly members: readonly ts.Type[];
  /** The named unions among the members. */
  readonly named: readonly ts.Type[];
  readonly left: readonly ts.Type[];
}

/** For each output, the last split of each union. An optional key is read again for each type that inherits it. */
const splits = new WeakMap<Setting['namedUnions'], Map<ts.Type | undefined, Split>>();

function splitOf(
  reader: Reader,
  members: readonly ts.Type[],
  self: ts.Type | undefined,
  from: ts.Type | undefined,
): Split {
  const known = splits.get(reader.namedUnions) ?? new Map<ts.Type | undefined, Split>();
  const last = self ? undefined : known.get(from);
  if (
    last?.members.length === members.length &&
    members.every((one, at) => one === last.members[at])
  )
    return last;
  const left = new Set(members);
  const named = left.size > 1 ? takeNamed(reader, left, self, from) : [];
  const split = { members, named, left: [...left] };
  if (!self) splits.set(reader.namedUnions, known.set(from, split));
  return split;
}

/** `self` is the type that has exactly these members; `from` is one that they were taken from. */
export function unionGuard(
  reader: Reader,
  members: readonly ts.Type[],
  self?: ts.Type,
  from = self,
): Expression {
  const { checker } = reader;
  const { named, left } = splitOf(reader, withoutAbsorbed(reader, members), self, from);
  const types = [...named];
  let literals: Literal[] = [];
  for (const member of withFlagsJoined(checker, left)) {
    if (isImpossible(reader, member)) continue;
    const literal = flagsOf(checker, member) ? undefined : literalOf(checker, member);
    if (literal !== undefined) literals.push(literal);
    else if (!(member.flags & ts.TypeFlags.Null)) types.push(member);
  }
  const guards = inSourceOrder(types, (type) => [
    nameSymbolOf(type),
    checker.typeToString(type),
  ]).map(reader.read);
  if (literals.includes(true) && literals.includes(false)) {
    literals = literals.filter((literal) => typeof literal !== 'boolean');
    guards.push(name('isBoolean'));
  }
  if (literals.length)
    guards.push({
      kind: 'call',
      name: 'literal',
      args: [...new Set(literals)].sort(compare).map(value),
    });

  const hasNull = left.some(({ flags }) => flags & ts.TypeFlags.Null);
  if (!guards.length) return name(hasNull ? 'isNull' : 'isNever');
  return hasNull ? call('nullable', combined('isUnion', guards)) : combined('isUnion', guards);
}
