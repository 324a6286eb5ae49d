import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isEmail } from './is-email.js';

const MAX_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;
/** All but the lengths of the parts, which short text cannot exceed. */
const ADDRESS =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+(?:[a-z][a-z]+|xn--[a-z\d-]*[a-z\d])$/i;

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
    ADDRESS.test(value) &&
    (value.length <= MAX_LOCAL_LENGTH ||
      (value.indexOf('@') <= MAX_LOCAL_LENGTH && isEmail(value))),
  'internet email address',
);

export const assertIsInternetEmail: Assertion<string> =
  /* @__PURE__ */ assertionOf(isInternetEmail);

export const areInternetEmails: Refinement<string[]> = /* @__PURE__ */ arrayForm(isInternetEmail);
