import type { Converter } from './converter.js';
import { textConverter } from './internal/text/text-converter.js';

/**
 * A string without the white space around it.
 *
 * @example
 * convert(' a b\n', trimmed); // => 'a b'
 */
export const trimmed: Converter<string, string> = /* @__PURE__ */ textConverter('trimmed', (text) =>
  text.trim(),
);
