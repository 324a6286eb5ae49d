import type { Converter } from './converter.js';
import { converterOf, refuse } from './internal/steps/step.js';

/**
 * A string as it is, or the text of a finite number, a bigint or a boolean. A number beyond 2⁵³ − 1
 * is refused, since it has lost digits.
 *
 * @example
 * convert(1.5, toText); // => '1.5'
 */
export const toText: Converter<string, string | number | bigint | boolean, string> =
  /* @__PURE__ */ converterOf(
    (value, at, job) => {
      if (typeof value === 'string') return value;
      if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
      if (typeof value !== 'number' || !Number.isFinite(value))
        return refuse(value, at, job, 'text');
      return Math.abs(value) <= Number.MAX_SAFE_INTEGER
        ? String(value)
        : refuse(value, at, job, 'text, or a number small enough to keep its digits');
    },
    { kind: 'scalar', name: 'toText' },
  );
