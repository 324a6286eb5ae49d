// With `useDefineForClassFields`, each instance gets a field of its own, which hides an accessor on
// the prototype. None of a legacy decorator's code runs then, so only the class's source can tell.

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const STRING = /(["'`])(?:\\[^]|(?!\1)[^\\])*\1/;
const PATTERN = /(?<=[(,=:[!&|?]\s*|return\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//;
const WORD_OR_MARK = /[#$\w\x80-\uffff]+|\S/;
/** By its name, by a minified name, or as the `_` that SWC's helper modules export. */
const DEFINING_CALL =
  /(define_?property\w*|publicField\w*|[{;,] [\w$]{1,2}|\. _( \))?) \( _?this\d* ,$/i;

/** Whether a class defines this key on its instances, where assigning it would have run a setter. */
export function definesField(Class: unknown, key: PropertyKey): boolean {
  const source = Function.prototype.toString.call(Class);
  const kinds = [COMMENT, STRING, PATTERN, WORD_OR_MARK].map((kind) => kind.source);
  const tokens = (source.match(RegExp(kinds.join('|'), 'g')) ?? []).filter(
    (token) => !/^\/[/*]/.test(token),
  );
  const unquoted = (token = ''): string => token.replace(/^(["'])(.*)\1$/, '$2');
  let depth = 0;
  return tokens.some((token, index) => {
    if (/^[{([]$/.test(token)) depth++;
    if (/^[})\]]$/.test(token)) depth--;
    if (unquoted(token) !== key) return false;
    // For older targets, compilers call `Object.defineProperty` or a helper, which a minifier renames.
    const before = tokens.slice(Math.max(0, index - 6), index).join(' ');
    if (token !== key && DEFINING_CALL.test(before)) return true;
    return (
      source.startsWith('class') &&
      depth === 1 &&
      /^[{};]$/.test(tokens[index - 1]!) &&
      tokens[index + 1] !== '('
    );
  });
}
