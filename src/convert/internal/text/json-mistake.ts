const SPACE = /[ \t\n\r]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
/** Any character but a quote, a backslash or a control character. */
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The index at which a text stops being JSON. It keeps its own stack, so any depth will do. */
function endOfJson(text: string): number {
  let index = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = index;
    const found = pattern.test(text);
    if (found) index = pattern.lastIndex;
    return found;
  }

  function skipMark(mark: string): boolean {
    skip(SPACE);
    const found = text[index] === mark;
    if (found) index++;
    return found;
  }

  /** After the opening quote. */
  function skipString(): boolean {
    do skip(PLAIN_CHARACTERS);
    while (skip(ESCAPE));
    const found = text[index] === '"';
    if (found) index++;
    return found;
  }

  const closers: string[] = [];
  const closer = (): string | undefined => closers[closers.length - 1];
  for (;;) {
    if (closer() === '}' && !(skipMark('"') && skipString() && skipMark(':'))) return index;
    if (skipMark('[') || skipMark('{')) {
      const end = text[index - 1] === '[' ? ']' : '}';
      if (!skipMark(end)) {
        closers.push(end);
        continue;
      }
    } else if (!(skipMark('"') ? skipString() : skip(SCALAR))) return index;

    while (closers.length && skipMark(closer()!)) closers.pop();
    skip(SPACE);
    if (!closers.length || !skipMark(',')) return index;
  }
}

function causeAt(text: string, index: number): string {
  if (index === text.length) return 'it ends too early';
  if (text.startsWith('//', index) || text.startsWith('/*', index)) return 'a comment';
  const isCloser = text[index] === ']' || text[index] === '}';
  return isCloser && text.slice(0, index).trimEnd().endsWith(',')
    ? 'a trailing comma'
    : 'an unexpected character';
}

/**
 * What is wrong with a text that `JSON.parse` refused. The engine's own message quotes the content,
 * and only some engines give a position.
 */
export function jsonMistake(text: string): string {
  if (!text.trim()) return 'it is empty';
  const index = endOfJson(text);
  const cause = causeAt(text, index);
  const position = cause === 'a trailing comma' ? text.lastIndexOf(',', index) : index;
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < position; at++) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) {
      line++;
      lineStart = at + 1;
    }
  }
  return `${cause} at line ${line}, column ${position - lineStart + 1}`;
}
