import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const ALPHABET = /^[\w-]*={0,2}$/;

/**
 * Base64 in the URL-safe alphabet of RFC 4648, with all of its padding or none. The empty string
 * passes.
 *
 * @example
 * isBase64Url('-_8'); // => true
 * isBase64Url('+/8='); // => false
 */
export const isBase64Url: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' &&
    (value.endsWith('=') ? value.length % 4 === 0 : value.length % 4 !== 1) &&
    ALPHABET.test(value),
  'base64url string',
);

export const assertIsBase64Url: Assertion<string> = /* @__PURE__ */ assertionOf(isBase64Url);

export const areBase64Url: Refinement<string[]> = /* @__PURE__ */ arrayForm(isBase64Url);
