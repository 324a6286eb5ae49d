import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isUrl } from './is-url.js';

/** The fast path: ASCII, with a short host that can be neither a number nor Punycode. */
const COMMON =
  /^https?:\/\/(?![^/?#]{64})(?:[a-z][a-z\d]*(?:-[a-z\d]+)*\.)+[a-z][a-z]+(?::\d{1,4})?(?:[/?#][!-~]*)?$/;

const HOST = /^https?:\/\/(?:[^/\\?#]*@)?([\w.\xa1-\uffff-]{1,253})(?::\d+)?(?:[/?#]|$)/i;
// The ranges hold the scripts that top levels are written in.
const TOP_LEVEL = /\.(?:[a-z\xc0-\u1fff\u3040-\ud7ff]{2,}|xn--[a-z\d-]+)$/i;
/** Those ranges also hold signs, digits and punctuation. */
const NO_LETTER_IN_TOP_LEVEL = /[^\p{L}\p{M}\d.-][^.]*$/u;
const BAD_LABEL = /(?:^|\.)(?:[.-]|[^.]{64})|-\./;
const SPACE_OR_CONTROL = /[\s\0- \x7f]/;

/**
 * A web address as a person means it: `http://` or `https://` written out, a host with a top-level
 * domain, and no white space. An IP address and `localhost` have none; `isHttpUrl` takes them.
 *
 * @example
 * isInternetUrl('https://example.org/a?b'); // => true
 * isInternetUrl('https://example'); // => false
 */
export const isInternetUrl: Refinement<string> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'string') return false;
  if (COMMON.test(value)) return true;
  const host = HOST.exec(value)?.[1] ?? '';
  return (
    TOP_LEVEL.test(host) &&
    !NO_LETTER_IN_TOP_LEVEL.test(host) &&
    !BAD_LABEL.test(host) &&
    !SPACE_OR_CONTROL.test(value) &&
    isUrl(value)
  );
}, 'internet URL');

export const assertIsInternetUrl: Assertion<string> = /* @__PURE__ */ assertionOf(isInternetUrl);

export const areInternetUrls: Refinement<string[]> = /* @__PURE__ */ arrayForm(isInternetUrl);
