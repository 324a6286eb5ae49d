import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const OUTSIDE_ALPHABET = /[^\w-]/;

/**
 * Base64 in the URL-safe alphabet of RFC 4648, with all of its padding or none. The empty string
 * passes.
 *
 * @example
 * isBase64Url('-_8'); // => true
 * isBase64Url('+/8='); // => false
 */
export const isBase64Url: Refinement<string> = /* @__PURE__ */ leaf((value) => {
  // One character over a whole group holds no byte.
  if (typeof value !== 'string' || value.length % 4 === 1) return false;
  const end = value.search(OUTSIDE_ALPHABET);
  return end < 0 || (value.length % 4 === 0 && ['=', '=='].includes(value.slice(end)));
}, 'base64url string');

export const assertIsBase64Url: Assertion<string> = /* @__PURE__ */ assertionOf(isBase64Url);

export const areBase64Url: Refinement<string[]> = /* @__PURE__ */ arrayForm(isBase64Url);
