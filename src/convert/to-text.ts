import type { Converter } from './converter.js';
import { converterOf, refuse } from './internal/step.js';

/**
 * A string as it is, or the text of a finite number, a bigint or a boolean.
 *
 * @example
 * convert(1.5, toText); // => '1.5'
 */
export const toText: Converter<string, string | number | bigint | boolean> =
  /* @__PURE__ */ converterOf(
    (value, at, job) =>
      typeof value === 'string'
        ? value
        : Number.isFinite(value) || typeof value === 'bigint' || typeof value === 'boolean'
          ? String(value)
          : refuse(value, at, job, 'text'),
    { kind: 'scalar', name: 'toText' },
  );
