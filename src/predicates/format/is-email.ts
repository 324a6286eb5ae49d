import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

// Two patterns, because one that repeats a group for each label runs out of stack on long input.
const OUTLINE = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+$/i;
const BAD_LABEL = /[@.](?:[.-]|[^.]{64})|-\.|[.-]$/;

/**
 * An email address as WHATWG HTML defines it for `<input type="email">`: ASCII, and the domain
 * needs no dot. For a sign-up form, see `isInternetEmail`.
 *
 * @example
 * isEmail('ops+ci@example.org'); // => true
 * isEmail('ops@-example.org'); // => false
 */
export const isEmail: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' &&
    OUTLINE.test(value) &&
    !BAD_LABEL.test(value.slice(value.indexOf('@'))),
  'email address',
);

export const assertIsEmail: Assertion<string> = /* @__PURE__ */ assertionOf(isEmail);

export const areEmails: Refinement<string[]> = /* @__PURE__ */ arrayForm(isEmail);
