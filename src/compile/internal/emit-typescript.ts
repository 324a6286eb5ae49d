import { bareNodeOf, type Check } from '../../core/internal/node.js';
import { emit } from './emit.js';
import type { Linker } from './linker.js';
import { SHORT_LIST } from './unions.js';
import { failUnless, inTurn, joined, type Code, type Operator, type Writer } from './writer.js';

/** TypeScript refuses a function that has too many conditions in a row. */
const LONGEST_ROW = 50;

/** Shares a long row out among functions, and gives the calls of those. */
function shorten(writer: Writer, parts: readonly Code[], operator?: Operator): readonly Code[] {
  if (parts.length <= LONGEST_ROW) return parts;
  const size = Math.max(LONGEST_ROW, Math.ceil(parts.length / LONGEST_ROW));
  return Array.from({ length: Math.ceil(parts.length / size) }, (_, index): Code => {
    const piece = parts.slice(index * size, (index + 1) * size);
    return operator
      ? (value) => writer.apart((own) => failUnless(joined(writer, operator, piece, own)), value)
      : (value) => failUnless(writer.apart((own) => inTurn(writer, piece, own), value));
  });
}

/** No public name wraps a recursive loop, and a long list would stand in the file twice. */
function isLeftToItsGuard(part: Check): boolean {
  const node = bareNodeOf(part);
  return !!node.share || (node.kind === 'literal' && node.values.length > SHORT_LIST);
}

/** Like `emit`, for source that is stored in a TypeScript file. */
export function emitTypeScript(
  root: Check,
  name: string,
  { refer, isShared }: Pick<Linker, 'refer' | 'isShared'>,
): string {
  const source = emit(root, name, {
    refer,
    isShared: (part) => isLeftToItsGuard(part) || (part !== root && !!isShared?.(part)),
    shorten,
  });
  return (
    source
      // Older parsers end a line at these two, which can stand only in a string.
      .replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)
      // So no string holds a line's start, and only a declaration can match.
      .replace(/^function \S+\(v/gm, '$&: any')
  );
}
