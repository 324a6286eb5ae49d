import { globalNamed } from './built-in.js';
import { readProtocol, specialHostOf } from './url-grammar.js';

type UrlClass = new (text: string) => { protocol: string };

/** Far above the 253 characters that DNS allows, however they are escaped. */
const MAX_HOST_LENGTH = 4096;

/** The last class that proved to be a parser. A polyfill may replace the global at any time. */
let trusted: UrlClass | undefined;

/** React Native's `URL` keeps any text as it is, where a parser gives it a standard form. */
function isParser(Url: UrlClass): boolean {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a URL has its own
  if (Url !== trusted && String(new Url('HTTP://A')) === 'http://a/') trusted = Url;
  return Url === trusted;
}

/** The scheme of an absolute URL, with its colon, or `undefined`. */
export function protocolOf(text: string): string | undefined {
  // The first test spares most misses a throw. The second keeps Punycode, which is quadratic, short.
  if (!text.includes(':')) return undefined;
  if (text.length > MAX_HOST_LENGTH && specialHostOf(text).length > MAX_HOST_LENGTH)
    return undefined;
  const Url = globalNamed<UrlClass>('URL');
  try {
    // Not `URL.canParse`: once optimised, Node 20's misreads Latin-1 text.
    return Url && isParser(Url) ? new Url(text).protocol : readProtocol(text);
  } catch {
    return undefined;
  }
}
