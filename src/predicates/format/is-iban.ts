import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/** Check digits run from 02 to 98, though 00, 01 and 99 can leave the same remainder. */
const IBAN = /^[A-Z][A-Z](?!0[01]|99)\d\d[A-Z\d]{11,30}$/;
const ZERO = 48;
const LETTER_A = 65;

/** Appends characters to a number, modulo 97. The letters stand for 10 to 35. */
function remainderAfter(remainder: number, text: string, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    remainder =
      (code < LETTER_A ? remainder * 10 + code - ZERO : remainder * 100 + code - LETTER_A + 10) %
      97;
  }
  return remainder;
}

/** ISO 7064, with the country and the check digits moved to the end. */
const hasRightCheckDigits = (iban: string): boolean =>
  remainderAfter(remainderAfter(0, iban, 4, iban.length), iban, 0, 4) === 1;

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
