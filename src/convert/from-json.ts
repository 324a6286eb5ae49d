import type { Converted, Converter, Convertible } from './converter.js';
import { jsonMistake } from './internal/text/json-mistake.js';
import { converterOf, refuse, stepOf } from './internal/steps/step.js';

/**
 * Parses JSON text, with or without a byte-order mark, and converts what it holds. The issue for a
 * mistake gives its line and column.
 *
 * @example
 * convert('["1", 2]', fromJson(toArrayOf(toInteger))); // => [1, 2]
 */
export function fromJson<C extends Convertible>(converter: C): Converter<Converted<C>, string> {
  const { run } = stepOf(converter, 'fromJson');
  return converterOf(
    (value, at, job) => {
      if (typeof value !== 'string') return refuse(value, at, job, 'JSON text', 'wrong_type');
      const text = value[0] === '\uFEFF' ? value.slice(1) : value;
      let parsed: unknown;
      try {
        parsed = JSON.parse(text);
      } catch {
        return refuse(value, at, job, `valid JSON text (${jsonMistake(text)})`);
      }
      return run(parsed, at, job);
    },
    { kind: 'fromJson', inner: converter, make: fromJson },
  );
}
