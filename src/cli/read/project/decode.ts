import { Problem, shown } from '../../problem.js';

/** Source text is nearly all ASCII, so without a mark the zero bytes give UTF-16 away. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

/** The text of a file, without its byte-order mark. */
export function decode(bytes: Uint8Array, path: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  // A stray byte in a package's comment is not the user's to mend.
  if (!text.includes('\uFFFD') || path.includes('node_modules')) return text;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
    throw new Problem(`${shown(path)}:${line}: this is not ${encoding} text. Save it as UTF-8.`);
  }
}
