import { need } from '../core/internal/misuse.js';
import { ruleOf } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/** A number as it prints: `digits` times ten to the `exponent`. */
function decimalOf(value: number | bigint): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent = 0] = String(value).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/**
 * A whole multiple of the step. Numbers count as the decimals that they print as, so there is no
 * rounding error and no tolerance.
 *
 * @example
 * refine(isNumber, multipleOf(0.01))(0.29); // => true
 * refine(isNumber, multipleOf(1e-8))(3.5e-8); // => false
 */
export function multipleOf<N extends number | bigint>(
  step: N,
): Rule<number | bigint, `multipleOf ${N}`> {
  need(
    (typeof step === 'bigint' || Number.isFinite(step)) && step > 0,
    'multipleOf',
    'a finite step above 0',
  );
  const [stepDigits, stepExponent] = decimalOf(step);
  const scale = Number(`1e${Math.max(-stepExponent, 0)}`);
  const units = stepExponent > 0 ? Number(step) : Number(stepDigits);
  return ruleOf('multipleOf', step, `multiple of ${step}`, (value) => {
    if (typeof value === 'number') {
      // Doubles are exact up to 15 digits and powers of ten up to 1e22, which spares the bigints.
      const scaled = Math.round(value * scale);
      if (Math.abs(scaled) < 1e15 && scale <= 1e22)
        return scaled / scale === value && scaled % units === 0;
      if (!Number.isFinite(value)) return false;
    } else if (typeof value !== 'bigint') return false;
    const [digits, exponent] = decimalOf(value);
    const shift = exponent - stepExponent;
    const power = BigInt(`1${'0'.repeat(Math.abs(shift))}`);
    return !(shift < 0 ? digits % (stepDigits * power) : (digits * power) % stepDigits);
  });
}
