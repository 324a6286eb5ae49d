import type { Fault } from '../protocol.js';
import { show } from './show.js';

/** A fault in what the reader entered. */
export class Mistake extends Error {
  constructor(
    readonly input: Fault['input'],
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof Error) return String(error.message);
  return typeof error === 'string' ? error : show(error);
}

/** Each browser has words of its own for a request that the page's policy refused. */
export const hintAboutNetwork = (error: unknown): string =>
  error instanceof TypeError && /Failed to fetch|NetworkError|Load failed/.test(error.message)
    ? ' (code here cannot use the network)'
    : '';

/** Whatever else is thrown comes from the reader's guard. */
export const faultOf = (error: unknown): Fault =>
  error instanceof Mistake
    ? { input: error.input, message: error.message, line: error.line }
    : { input: 'guard', message: messageOf(error) + hintAboutNetwork(error) };

/** Names a character that word processors and web pages put into copied text. */
export function hintAbout(character = ''): string {
  if (/[‘’‚“”„«»]/.test(character))
    return `. ${character} is a curly quote: type a straight one in its place`;
  if (/[–—−]/.test(character)) return `. ${character} is a dash: type a minus (-) in its place`;
  if (character === '…') return '. Something was left out at the …';
  if (/[^ \t\r\n]/.test(character) && /[\p{Z}\p{Cf}\p{Cc}]/u.test(character)) {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `. There is an invisible character (U+${code}): delete it`;
  }
  return '';
}
