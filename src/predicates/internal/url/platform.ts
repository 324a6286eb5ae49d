import { globalNamed } from '../built-in.js';

export interface UrlClass {
  new (text: string): object;
  canParse?(text: string): boolean;
}

/** Whether the platform's `URL` takes the text. */
export function parsesAsUrl(text: string): boolean {
  const Url = globalNamed<UrlClass>('URL')!;
  try {
    // `canParse` spares a throw, but once optimised, Node 20's misreads Latin-1 text.
    return Url.canParse && !/[\x80-\xff]/.test(text) ? Url.canParse(text) : !!new Url(text);
  } catch {
    return false;
  }
}
