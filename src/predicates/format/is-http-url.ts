import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isUrl } from './is-url.js';

/** The parser skips tabs and line breaks even within the scheme, and refuses other white space. */
const HTTP = /^[\0- ]*h\s*t\s*t\s*p\s*(?:s\s*)?:/i;

/**
 * A URL that the WHATWG URL parser accepts, with the scheme `http` or `https`.
 *
 * @example
 * isHttpUrl('https://example.org/a?b'); // => true
 * isHttpUrl('javascript:0'); // => false
 */
export const isHttpUrl: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && HTTP.test(value) && isUrl(value),
  'HTTP URL',
);

export const assertIsHttpUrl: Assertion<string> = /* @__PURE__ */ assertionOf(isHttpUrl);

export const areHttpUrls: Refinement<string[]> = /* @__PURE__ */ arrayForm(isHttpUrl);
