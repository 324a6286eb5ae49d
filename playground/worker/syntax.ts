import { parse, type Program, type Token } from 'acorn';
import { transform } from 'sucrase';
import { hintAbout, messageOf, Mistake } from './mistake.js';

/** JavaScript whose lines have the numbers that they had in the reader's code. */
export interface Parsed {
  readonly text: string;
  readonly tree: Program;
  readonly tokens: readonly Token[];
}

function parseJavaScript(text: string): Parsed {
  const tokens: Token[] = [];
  // As a script, since code with no import need not be strict.
  const tree = parse(text, {
    ecmaVersion: 'latest',
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    locations: true,
    onToken: tokens,
  });
  return { text, tree, tokens };
}

function mistakeIn(text: string, error: unknown): Mistake {
  const cause = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
  const { pos } = error as { pos?: number };
  if (pos === undefined) return new Mistake('guard', cause);
  const at = Math.min(pos, text.trimEnd().length);
  const line = text.slice(0, at).split('\n').length;
  // The parsers point at a character that they refuse, or just before it.
  const character =
    /^Unexpected character '(.)'/s.exec(cause)?.[1] ?? text.slice(at).trimStart()[0];
  if (character === '@')
    return new Mistake(
      'guard',
      `the decorator at line ${line} needs a compiler that this page lacks`,
      line,
    );
  const ended = at < pos || at === text.length;
  const what = ended && cause.startsWith('Unexpected token') ? 'the code ends too early' : cause;
  return new Mistake('guard', `${what} at line ${line}${hintAbout(character)}`, line);
}

/** Reads TypeScript or JavaScript. Types are removed, not checked. */
export function parseCode(code: string): Parsed {
  let text: string;
  try {
    text = transform(code, {
      transforms: ['typescript'],
      disableESTransforms: true,
      keepUnusedImports: true,
    }).code;
  } catch (error) {
    try {
      // Some JavaScript is not TypeScript.
      return parseJavaScript(code);
    } catch {
      throw mistakeIn(code, error);
    }
  }
  try {
    return parseJavaScript(text);
  } catch (error) {
    throw mistakeIn(text, error);
  }
}
