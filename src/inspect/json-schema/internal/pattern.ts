/** An escape, or one character. */
const TOKEN = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])|[^]/g;

/** A count such as `{2,3}` is tried first, as its braces are no plain characters. */
const TOKEN_OR_CLASS =
  /\{\d+(?:,\d*)?\}|\[(?:\\[^]|[^\\\]])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])|[^]/g;

/** An escape that means just its character, and that the `u` flag refuses or reads otherwise. */
const NEEDLESS_ESCAPE = /^\\[^$()*+./?[\\\]^{|}bBcdDfknrsStvwW\d]$/;

const SET_ESCAPE = /^\\[dDsSwW]$/;

const unescaped = (token: string): string => (NEEDLESS_ESCAPE.test(token) ? token.slice(1) : token);

function strictClass(source: string): string {
  const tokens = source.slice(1, -1).match(TOKEN) ?? [];
  const isSet = (index: number): boolean => SET_ESCAPE.test(tokens[index] ?? '');
  const members = tokens.map((token, index) => {
    // In `[\w-.]` the hyphen makes no range.
    const isInner = index > 0 && index < tokens.length - 1;
    if (token === '-' && isInner && (isSet(index - 1) || isSet(index + 1))) return '\\-';
    return token === '\\-' ? token : unescaped(token);
  });
  return `[${members.join('')}]`;
}

/** The same pattern in the stricter syntax of the `u` flag. */
const strictSource = (source: string): string =>
  source.replace(TOKEN_OR_CLASS, (token) => {
    if (token.startsWith('[')) return strictClass(token);
    return ['{', '}', ']'].includes(token) ? `\\${token}` : unescaped(token);
  });

/** The `pattern` for a regular expression. JSON Schema reads it with the `u` flag and no other. */
export function patternOf({ source, flags }: RegExp): string | undefined {
  if ([...flags].some((flag) => flag !== 'u' && flag !== 'd')) return undefined;
  try {
    return RegExp(flags.includes('u') ? source : strictSource(source), 'u').source;
  } catch {
    return undefined;
  }
}
