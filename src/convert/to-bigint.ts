import type { Converter } from './converter.js';
import { decimalOf, decimalText, isWhole } from './internal/text/decimal.js';
import { converterOf, refuse } from './internal/steps/step.js';

/** Reading a bigint takes more than linear time, and `1e999999999` is short to write. */
const MOST_DIGITS = 10_000;

/**
 * A bigint of up to 10,000 digits. A number beyond 2⁵³ − 1 is refused, since it has lost digits.
 *
 * @example
 * convert('9007199254740993', toBigInt); // => 9007199254740993n
 */
export const toBigInt: Converter<bigint, string | number | bigint, string> =
  /* @__PURE__ */ converterOf(
    (value, at, job) => {
      if (typeof value === 'bigint') return value;
      const text = decimalText(value, at, job, 'integer');
      if (!text) return undefined;
      const decimal = decimalOf(text);
      const [sign, digits, point] = decimal;
      if (!isWhole(decimal)) return refuse(value, at, job, 'integer');
      if (typeof value === 'number' && !Number.isSafeInteger(value))
        return refuse(value, at, job, 'safe integer');
      if (point > MOST_DIGITS) return refuse(value, at, job, 'integer of at most 10,000 digits');
      return BigInt(`${sign}0${point > 0 ? digits.slice(0, point).padEnd(point, '0') : ''}`);
    },
    { kind: 'scalar', name: 'toBigInt' },
  );
