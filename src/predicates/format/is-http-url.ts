import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { protocolOf } from '../internal/url.js';

const isHttp = (protocol?: string): boolean => protocol === 'http:' || protocol === 'https:';

/**
 * A URL that the WHATWG URL parser accepts, with the scheme `http` or `https`.
 *
 * @example
 * isHttpUrl('https://example.org/a?b'); // => true
 * isHttpUrl('javascript:0'); // => false
 */
export const isHttpUrl: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && isHttp(protocolOf(value)),
  'HTTP URL',
);

export const assertIsHttpUrl: Assertion<string> = /* @__PURE__ */ assertionOf(isHttpUrl);

export const areHttpUrls: Refinement<string[]> = /* @__PURE__ */ arrayForm(isHttpUrl);
