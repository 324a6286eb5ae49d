import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isEmail } from './is-email.js';

const MAX_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;
const TOP_LEVEL = /\.(?:[a-z]{2,}|xn--[a-z\d-]+)$/i;
const STRAY_DOT = /^\.|\.[.@]/;

/**
 * An email address as a sign-up form means it: `isEmail`, with a top-level domain, no stray dot
 * before the `@`, and SMTP's limits of 64 characters there and 254 in all.
 *
 * @example
 * isInternetEmail('bob.smith+news@example.co.uk'); // => true
 * isInternetEmail('bob@gmail'); // => false
 */
export const isInternetEmail: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' &&
    value.length <= MAX_LENGTH &&
    value.indexOf('@') <= MAX_LOCAL_LENGTH &&
    isEmail(value) &&
    TOP_LEVEL.test(value) &&
    !STRAY_DOT.test(value),
  'internet email address',
);

export const assertIsInternetEmail: Assertion<string> =
  /* @__PURE__ */ assertionOf(isInternetEmail);

export const areInternetEmails: Refinement<string[]> = /* @__PURE__ */ arrayForm(isInternetEmail);
