import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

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
    (value.length < 66
      ? // The fast path: in text this short, no label can be too long.
        /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d]+(?:(?:\.|-+)[a-z\d]+)*$/i
      : // This looks ahead for a bad label, since a group that repeats runs out of stack.
        /^[\w.!#$%&'*+/=?^`{|}~-]+(?=@)(?!.*[@.](?!\b[a-z\d-]{1,63}\b(?:\.|$)))/i
    ).test(value),
  'email address',
);

export const assertIsEmail: Assertion<string> = /* @__PURE__ */ assertionOf(isEmail);

export const areEmails: Refinement<string[]> = /* @__PURE__ */ arrayForm(isEmail);
