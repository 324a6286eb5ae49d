import { globalNamed } from './built-in.js';

/** Far above the 253 characters that DNS allows, however they are escaped. */
const MAX_HOST_LENGTH = 4096;

/** The host of the schemes whose host goes through IDNA, with its port. */
function hostOf(text: string): string {
  const cleaned = text.replace(/[\t\n\r]/g, '');
  const authority = /^[\0- ]*(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i.exec(
    cleaned,
  );
  return authority?.[1]?.slice(authority[1].lastIndexOf('@') + 1) ?? '';
}

/** The scheme of an absolute URL, with its colon, or `undefined`. */
export function protocolOf(text: string): string | undefined {
  // The first test spares most misses a throw. The second keeps Punycode, which is quadratic, short.
  if (!text.includes(':')) return undefined;
  if (text.length > MAX_HOST_LENGTH && hostOf(text).length > MAX_HOST_LENGTH) return undefined;
  const Url = globalNamed<new (text: string) => { protocol: string }>('URL');
  try {
    // Not `URL.canParse`: once optimised, Node 20's misreads Latin-1 text.
    return Url && new Url(text).protocol;
  } catch {
    return undefined;
  }
}
