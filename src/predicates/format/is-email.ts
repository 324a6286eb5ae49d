import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/** The fast path, for text of up to 65 characters, in which no label can be too long. */
const SHORT = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d]+(?:(?:\.|-+)[a-z\d]+)*$/i;
/** This looks ahead for a bad label, since a group that repeats runs out of stack on long text. */
const LONG = /^[\w.!#$%&'*+/=?^`{|}~-]+(?=@[a-z\d.-]+\b$)(?!.*(?:[@.](?:\B|[^.]{64})|-\.))/i;

/**
 * An email address as WHATWG HTML defines it for `<input type="email">`: ASCII, and the domain
 * needs no dot. For a sign-up form, see `isInternetEmail`.
 *
 * @example
 * isEmail('ops+ci@example.org'); // => true
 * isEmail('ops@-example.org'); // => false
 */
export const isEmail: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && (value.length < 66 ? SHORT : LONG).test(value),
  'email address',
);

export const assertIsEmail: Assertion<string> = /* @__PURE__ */ assertionOf(isEmail);

export const areEmails: Refinement<string[]> = /* @__PURE__ */ arrayForm(isEmail);
