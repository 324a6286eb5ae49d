import type { Converter } from './converter.js';
import { readNumber } from './internal/text/decimal.js';
import { converterOf } from './internal/steps/step.js';

/**
 * A finite number, from a number, a bigint or decimal text. A comma is refused as ambiguous.
 *
 * @example
 * convert(' −1.5e3 ', toNumber); // => -1500
 * tryConvert('1,234', toNumber).ok; // => false
 */
export const toNumber: Converter<number, string | number | bigint, number> =
  /* @__PURE__ */ converterOf(readNumber, { kind: 'scalar', name: 'toNumber' });
