import type { Check } from '../../core/internal/node.js';
import { emit } from './emit.js';
import type { Linker } from './linker.js';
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

/** Like `emit`, for source that is stored in a TypeScript file. */
export const emitTypeScript = (
  root: Check,
  name: string,
  linker: Pick<Linker, 'refer' | 'isShared'>,
): string =>
  // Older parsers end a line at these two, which can stand only in a string.
  emit(root, name, { ...linker, annotation: ': any', shorten }).replace(
    /[\u2028\u2029]/g,
    (end) => `\\u${end.charCodeAt(0).toString(16)}`,
  );
