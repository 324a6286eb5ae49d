import type { Converted, Converter, Convertible } from './converter.js';
import { converterOf, refuse, stepOf } from './internal/step.js';

/**
 * Parses JSON text, with or without a byte-order mark, and converts what it holds.
 *
 * @example
 * convert('["1", 2]', fromJson(toArrayOf(toInteger))); // => [1, 2]
 */
export function fromJson<C extends Convertible>(converter: C): Converter<Converted<C>, string> {
  const { run } = stepOf(converter, 'fromJson');
  return converterOf(
    (value, at, job) => {
      if (typeof value !== 'string') return refuse(value, at, job, 'JSON text', 'wrong_type');
      let parsed: unknown;
      try {
        parsed = JSON.parse(value[0] === '\uFEFF' ? value.slice(1) : value);
      } catch {
        // The engine's message would quote the content.
        return refuse(value, at, job, 'valid JSON text');
      }
      return run(parsed, at, job);
    },
    { kind: 'fromJson', inner: converter, make: fromJson },
  );
}
