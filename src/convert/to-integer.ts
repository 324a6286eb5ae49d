import type { Converter } from './converter.js';
import { decimalOf, decimalText, isWhole, plainNumber } from './internal/text/decimal.js';
import { converterOf, refuse } from './internal/steps/step.js';

/**
 * A safe integer. It never rounds: a fraction, or a size beyond 2⁵³ − 1, is refused.
 *
 * @example
 * convert('1e3', toInteger); // => 1000
 * tryConvert('9007199254740993', toInteger).ok; // => false
 */
export const toInteger: Converter<number, string | number | bigint, number> =
  /* @__PURE__ */ converterOf(
    (value, at, job) => {
      const plain = plainNumber(value);
      if (Number.isSafeInteger(plain)) return plain;
      if (plain > Math.floor(plain)) return refuse(value, at, job, 'integer');
      const text = decimalText(value, at, job, 'integer');
      if (!text) return undefined;
      const number = isWhole(decimalOf(text)) && Number(text) + 0;
      return Number.isSafeInteger(number)
        ? number
        : refuse(value, at, job, number === false ? 'integer' : 'safe integer');
    },
    { kind: 'scalar', name: 'toInteger' },
  );
