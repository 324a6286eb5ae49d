import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { protocolOf } from '../internal/url.js';

/**
 * An absolute URL of any scheme that the WHATWG URL parser accepts. For a link that is safe to
 * follow, use `isHttpUrl`. Where `URL` is missing or checks nothing, as in React Native, the
 * standard's grammar is used, without its rules for international, escaped and octal hosts.
 *
 * @example
 * isUrl('javascript:0'); // => true
 * isUrl('/relative'); // => false
 */
export const isUrl: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && protocolOf(value) !== undefined,
  'URL',
);

export const assertIsUrl: Assertion<string> = /* @__PURE__ */ assertionOf(isUrl);

export const areUrls: Refinement<string[]> = /* @__PURE__ */ arrayForm(isUrl);
