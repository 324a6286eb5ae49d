import { ts } from 'ts-morph';
import { asPattern } from '../../../core/internal/source-text.js';
import { intersectedIn } from '../compiler/types.js';
import { cannotCheck, type Reader } from '../reader.js';

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;

/** Each says that no letter in question would change. */
const CASES: Readonly<Record<string, RegExp>> = {
  Uppercase: /^(?![^]*\p{Changes_When_Uppercased})/u,
  Lowercase: /^(?![^]*\p{Changes_When_Lowercased})/u,
  Capitalize: /^(?!\p{Changes_When_Uppercased})/u,
  Uncapitalize: /^(?!\p{Changes_When_Lowercased})/u,
};

const escaped = (text: string): string =>
  asPattern(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** The pattern of a template literal type, or of a type such as `Uppercase<string>`. */
export function patternOf(reader: Reader, type: ts.Type): RegExp {
  if (type.flags & ts.TypeFlags.StringMapping) {
    if ((type as ts.StringMappingType).type.flags & ts.TypeFlags.String)
      return CASES[type.symbol.name]!;
    throw cannotCheck(reader, type, 'only the case of a plain string can be checked');
  }
  const { texts, types } = type as ts.TemplateLiteralType;
  let groups = 0;
  const pieces = types.map((part, index) => {
    // A brand does not change what a placeholder matches.
    const flags = intersectedIn(part).reduce<number>((all, one) => all | one.flags, 0);
    const text = escaped(texts[index + 1]!);
    if (part.isIntersection() && reader.describe(part).kind !== 'name')
      throw cannotCheck(reader, type, 'a placeholder has constraints. Use one @pattern instead.');
    // The compiler takes other notations too, such as `0x10`.
    if (flags & (ts.TypeFlags.Number | ts.TypeFlags.BigInt)) reader.noteStricter();
    if (flags & ts.TypeFlags.Number) return NUMBER + text;
    if (flags & ts.TypeFlags.BigInt) return String.raw`-?\d+` + text;
    if (!(flags & (ts.TypeFlags.String | ts.TypeFlags.Any)))
      throw cannotCheck(reader, type, 'a placeholder must be string, number or bigint');
    if (index === types.length - 1) return `[^]*${text}`;
    // As in TypeScript, it ends where its text first occurs. Never going back keeps the time linear.
    return text ? `(?=([^]*?${text}))(?:\\${++groups})` : '[^]';
  });
  return new RegExp(`^${escaped(texts[0]!)}${pieces.join('')}$`);
}
