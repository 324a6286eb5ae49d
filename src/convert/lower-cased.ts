import type { Converter } from './converter.js';
import { textConverter } from './internal/text/text-converter.js';

/**
 * A string in lower case, the same in every locale.
 *
 * @example
 * convert('ÉTÉ', lowerCased); // => 'été'
 */
export const lowerCased: Converter<string, string> = /* @__PURE__ */ textConverter(
  'lowerCased',
  (text) => text.toLowerCase(),
);
