const LONGEST_TEXT = 1e6;

/** A type's text, read one token at a time. */
export interface Tokens {
  /** The next token, or `''` at the end. */
  readonly peek: () => string;
  /** The token after the next. */
  readonly peekSecond: () => string;
  readonly take: () => string;
  /** Takes the next token if it is this one. */
  readonly skip: (token: string) => boolean;
  readonly expect: (token: string) => void;
  /** Whether the next token is a key or a label, since a colon follows it. */
  readonly isKey: () => boolean;
  readonly startsLine: () => boolean;
  /** Where the next token starts. */
  readonly at: () => number;
  readonly fail: (expected: string, at?: number) => never;
}

export function tokensOf(text: string): Tokens {
  const pattern =
    /(?:\s|\/\/.*|\/\*[^]*?\*\/)*((["'`])(?:\\.|(?!\2)[^\\\n\r])*\2|-?\.?\d(?:[eE][+-]|[\w.])*|[\p{IDC}$]+|\.\.\.|[^]|$)/uy;
  let token = '';
  let end = 0;
  let lastEnd = 0;

  function read(from: number): string {
    pattern.lastIndex = from;
    return pattern.exec(text)![1]!;
  }
  const at = (): number => end - token.length;
  function take(): string {
    const taken = token;
    token = read((lastEnd = end));
    end = pattern.lastIndex;
    return taken;
  }
  function fail(expected: string, where = at()): never {
    const lines = text.slice(0, where).split(/\r\n?|\n/);
    const line = lines.length;
    const column = lines.pop()!.length + 1;
    throw Object.assign(SyntaxError(`Expected ${expected} at line ${line}, column ${column}`), {
      line,
      column,
    });
  }
  const skip = (one: string): boolean => token === one && !!take();

  if (text.length > LONGEST_TEXT) fail('at most 1 MB of text');
  take();
  return {
    peek: () => token,
    peekSecond: () => read(end),
    take,
    skip,
    expect: (one) => void (skip(one) || fail(`"${one}"`)),
    isKey() {
      const next = read(end);
      return (next === '?' ? read(pattern.lastIndex) : next) === ':';
    },
    startsLine: () => /[\n\r]/.test(text.slice(lastEnd, at())),
    at,
    fail,
  };
}

const ESCAPES = '\0\b\f\n\r\t\v';

/** The value of a string, number or bigint token, else `undefined`. */
export function literalOf(token: string): string | number | bigint | undefined {
  if (/^(["']|`(?!.*\$\{))./s.test(token)) {
    return token
      .slice(1, -1)
      .replace(
        /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|(.))/g,
        (_, byte?: string, unit?: string, point?: string, letter?: string) =>
          letter
            ? (ESCAPES['0bfnrtv'.indexOf(letter)] ?? letter)
            : String.fromCodePoint(+`0x${byte ?? unit ?? point}`),
      );
  }
  if (/^-?\d{1,999}n$/.test(token)) return BigInt(token.slice(0, -1));
  const size = /^-?[\d.]/.test(token) ? +token.replace(/^-|_/g, '') : NaN;
  return size === size ? (token[0] === '-' ? -size : size) : undefined;
}
