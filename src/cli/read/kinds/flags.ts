import { ts } from 'ts-morph';
import { call, helper, name, value, type Expression } from '../../model.js';
import { membersOf } from '../compiler/types.js';

const BIT_OPERATORS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.LessThanLessThanToken,
  ts.SyntaxKind.BarToken,
]);

function usesBits(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return !!ts.forEachChild(node, usesBits);
  const { kind } = node.operatorToken;
  if (kind === ts.SyntaxKind.AsteriskAsteriskToken) return node.left.getText() === '2';
  return BIT_OPERATORS.has(kind) || usesBits(node.left) || usesBits(node.right);
}

const isBit = (number: number): boolean => number > 0 && Number.isInteger(Math.log2(number));

/** The values of an enum that is written as flags. */
export function flagsOf(checker: ts.TypeChecker, type: ts.Type): number[] | undefined {
  if (!(type.flags & ts.TypeFlags.EnumLiteral) || checker.getBaseTypeOfLiteralType(type) !== type)
    return undefined;
  const values = membersOf(type).map((member) => (member.isNumberLiteral() ? member.value : NaN));
  if (!values.every(Number.isSafeInteger)) return undefined;
  const home = ts.findAncestor(type.symbol.declarations?.[0], ts.isEnumDeclaration);
  if (!home) return undefined;
  if (home.members.some(usesBits)) return values;

  // A declaration file has only the results of the shifts, so there the name has to tell.
  const bits = values.filter(isBit);
  const all = maskOf(bits);
  const isMadeOfBits = values.every((one) => (BigInt(one) & ~all) === 0n);
  const isNamedSo = /(flags|bits)$/i.test(home.name.text);
  const isSpeltSo =
    bits.length > 2 &&
    values.every((one) => one === 0 || isBit(one)) &&
    home.members.every(({ initializer }) => /^0([xb]|$)/i.test(initializer?.getText() ?? ''));
  const isCounted = home.members.some(({ initializer }) => !initializer);
  return bits.length && isMadeOfBits && !isCounted && (isNamedSo || isSpeltSo) ? values : undefined;
}

const maskOf = (values: readonly number[]): bigint =>
  values.reduce((all, one) => all | BigInt(one), 0n);

/** The members of a union, with each whole enum of flags as one. */
export function withFlagsJoined(checker: ts.TypeChecker, members: readonly ts.Type[]): ts.Type[] {
  const joined = new Set(members);
  const enums = members
    .filter(({ flags }) => flags & ts.TypeFlags.EnumLiteral)
    .map((member) => checker.getBaseTypeOfLiteralType(member));
  for (const whole of new Set(enums)) {
    if (!membersOf(whole).every((one) => joined.has(one)) || !flagsOf(checker, whole)) continue;
    for (const one of membersOf(whole)) joined.delete(one);
    joined.add(whole);
  }
  return [...joined];
}

/** Takes each combination of the flags, and none at all. */
export function flagsGuard(values: readonly number[]): Expression {
  const all = maskOf(values);
  // `1 << 31` is negative, and so is all that it is joined to.
  const [least, most] = all < 0n ? [-(2n ** 31n), BigInt.asUintN(31, all)] : [0n, all];
  const hasHoles = (most & (most + 1n)) !== 0n || all < -1n;
  return call(
    'refine',
    name('isInteger'),
    call('atLeast', value(Number(least))),
    call('atMost', value(Number(most))),
    ...(hasHoles ? [helper('madeOfFlags', value(Number(all)))] : []),
  );
}
