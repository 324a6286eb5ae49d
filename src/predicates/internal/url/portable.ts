import { globalNamed } from '../built-in.js';
import { fitsGrammar } from './grammar.js';
import { parsesAsUrl as parsesOnPlatform, type UrlClass } from './platform.js';

/** The last class that proved to be a parser. A polyfill may replace the global at any time. */
let trusted: UrlClass | undefined;

/** React Native's `URL` keeps any text as it is, where a parser gives it a standard form. */
function isParser(Url: UrlClass): boolean {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a URL has its own
  if (Url !== trusted && String(new Url('HTTP://A')) === 'http://a/') trusted = Url;
  return Url === trusted;
}

/** Asks the platform where it has a parser, and the grammar elsewhere. */
export function parsesAsUrl(text: string): boolean {
  const Url = globalNamed<UrlClass>('URL');
  try {
    return Url && isParser(Url) ? parsesOnPlatform(text) : fitsGrammar(text);
  } catch {
    return false;
  }
}
