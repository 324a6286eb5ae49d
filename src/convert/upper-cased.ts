import type { Converter } from './converter.js';
import { textConverter } from './internal/text/text-converter.js';

/**
 * A string in upper case, the same in every locale.
 *
 * @example
 * convert('eur', upperCased); // => 'EUR'
 */
export const upperCased: Converter<string, string> = /* @__PURE__ */ textConverter(
  'upperCased',
  (text) => text.toUpperCase(),
);
