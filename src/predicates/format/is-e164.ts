import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const E164 = /^\+[1-9]\d+$/;
const MAX_LENGTH = 16;

/**
 * A phone number in the form of E.164: `+` and 2 to 15 digits, of which the first is not 0. It
 * knows no country's numbering plan.
 *
 * @example
 * isE164('+442079460123'); // => true
 * isE164('+44 20 7946 0123'); // => false
 */
export const isE164: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && value.length <= MAX_LENGTH && E164.test(value),
  'E.164 phone number',
);

export const assertIsE164: Assertion<string> = /* @__PURE__ */ assertionOf(isE164);

export const areE164: Refinement<string[]> = /* @__PURE__ */ arrayForm(isE164);
