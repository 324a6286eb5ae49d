import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

// A search for one bad character is several times faster than a match of all the good ones.
const FOREIGN = /[^A-Za-z\d+/=]/;

/**
 * Padded base64 in the standard alphabet of RFC 4648, with no line breaks. The empty string
 * passes.
 *
 * @example
 * isBase64('aGk='); // => true
 * isBase64('aGk'); // => false
 */
export const isBase64: Refinement<string> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'string' || value.length % 4 !== 0 || FOREIGN.test(value)) return false;
  const padding = value.indexOf('=');
  return padding < 0 || (padding >= value.length - 2 && value.endsWith('='));
}, 'base64 string');

export const assertIsBase64: Assertion<string> = /* @__PURE__ */ assertionOf(isBase64);

export const areBase64: Refinement<string[]> = /* @__PURE__ */ arrayForm(isBase64);
