import type { Place } from '../../../inspect/explain/internal/fault.js';
import { refuse, type Job } from '../steps/step.js';

const DECIMAL = /^\s*(?:\+|([-−]))?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-−+]?\d+))?\s*$/i;

const ZERO = 48;
const POINT = 46;
const MINUS = 45;

/** A string, a number or a bigint as text that `Number` reads. It reports what is none. */
export function decimalText(value: unknown, at: Place, job: Job, expected: string): string | void {
  const isReadable =
    typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  const text = isReadable ? String(value) : '';
  if (text.includes(',')) return refuse(value, at, job, `${expected} without an ambiguous comma`);
  return DECIMAL.test(text) ? text.replace(/−/g, '-') : refuse(value, at, job, expected);
}

/** A number as it was written: its sign, its digits, and how many of them stand before the point. */
type Decimal = readonly [sign: string, digits: string, point: number];

export function decimalOf(text: string): Decimal {
  const [, sign = '', whole, fraction = '', exponent = ''] = DECIMAL.exec(text)!;
  return [sign, whole! + fraction, whole!.length + +exponent];
}

/** It looks at the digits, since a double would round a small fraction away. */
export const isWhole = ([, digits, point]: Decimal): boolean =>
  !/[1-9]/.test(digits.slice(point > 0 ? point : 0));

/**
 * The fast path: a number as it is, or up to 15 characters of plain decimal text, else `NaN`.
 * Both sides of the division are exact, so it rounds just as the engine's slower parser does.
 */
export function plainNumber(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  if (!value || value.length > 15) return NaN;
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && index && !scale) scale = 1;
    else if (code !== MINUS || index) return NaN;
  }
  const size = scale ? digits / scale : digits;
  // A minus before no digits, or before zero, is left to the slow path.
  return value.charCodeAt(0) === MINUS ? -size || NaN : size;
}

/** `toNumber` for any value. `toNumberIn` calls it once the separators are dealt with. */
export function readNumber(value: unknown, at: Place, job: Job): unknown {
  const plain = plainNumber(value);
  if (Number.isFinite(plain)) return plain;
  const text = decimalText(value, at, job, 'number');
  if (!text) return undefined;
  const number = Number(text);
  // A zero from digits that are not all zero has underflowed.
  return Number.isFinite(number) && (number || !/^[^e]*[1-9]/i.test(text))
    ? number
    : refuse(value, at, job, 'number within the range of a double');
}
