import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { cleaned, specialAuthorityOf, withoutUser } from '../internal/url/authority.js';
import { parsesAsUrl } from '../internal/url/parser.js';

/** Far above the 253 characters that DNS allows, however they are escaped. */
const MAX_HOST_LENGTH = 4096;

/**
 * The fast path: no path, query or fragment can make such a URL invalid. It leaves to the parser
 * any host that may be a number or Punycode, and any port that may be too high.
 */
const COMMON = /^https?:\/\/[a-z][a-z\d]*(?:\.[a-z][a-z\d]*|-[a-z\d]+)*(?::\d{1,4})?(?:[/?#]|$)/;

/**
 * An absolute URL of any scheme that the WHATWG URL parser accepts. For a link that is safe to
 * follow, use `isHttpUrl`. Where `URL` is missing or checks nothing, as in React Native, the
 * standard's grammar is used, without its rules for international, escaped and octal hosts. A
 * bundle for browsers leaves that grammar out, so it needs a real `URL`.
 *
 * @example
 * isUrl('javascript:0'); // => true
 * isUrl('/relative'); // => false
 */
export const isUrl: Refinement<string> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'string') return false;
  if (value.length <= MAX_HOST_LENGTH)
    return COMMON.test(value) || (value.includes(':') && parsesAsUrl(value));
  // Punycode is quadratic, so a long host never reaches the parser.
  const host = withoutUser(specialAuthorityOf(cleaned(value)) ?? '');
  return host.length <= MAX_HOST_LENGTH && parsesAsUrl(value);
}, 'URL');

export const assertIsUrl: Assertion<string> = /* @__PURE__ */ assertionOf(isUrl);

export const areUrls: Refinement<string[]> = /* @__PURE__ */ arrayForm(isUrl);
