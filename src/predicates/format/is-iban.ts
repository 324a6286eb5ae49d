import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/** Check digits run from 02 to 98, though 00, 01 and 99 can leave the same remainder. */
const IBAN = /^[A-Z][A-Z](?!0[01]|99)\d\d[A-Z\d]{11,30}$/;
const ZERO = 48;
const LETTER_A = 65;

/** Below this, two more digits still fit a small integer. */
const ROOM = 10_000_000;

/** ISO 7064: with the first four characters moved to the end, and A to Z as 10 to 35, 97 leaves 1. */
function hasRightCheckDigits(iban: string): boolean {
  let number = 0;
  for (let at = 4; at < iban.length + 4; at++) {
    const code = iban.charCodeAt(at < iban.length ? at : at - iban.length);
    number = code < LETTER_A ? number * 10 + code - ZERO : number * 100 + code - LETTER_A + 10;
    if (number >= ROOM) number %= 97;
  }
  return number % 97 === 1;
}

/**
 * An IBAN in the electronic form of ISO 13616, in upper case with no spaces, whose check digits are
 * right. It has no list of countries, so it does not know the length that each uses.
 *
 * @example
 * isIban('GB82WEST12345698765432'); // => true
 * isIban('GB82WEST12345698765423'); // => false
 */
export const isIban: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && IBAN.test(value) && hasRightCheckDigits(value),
  'IBAN',
);

export const assertIsIban: Assertion<string> = /* @__PURE__ */ assertionOf(isIban);

export const areIbans: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIban);
