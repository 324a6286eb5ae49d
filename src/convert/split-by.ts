import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, Convertible } from './converter.js';
import { runItems } from './internal/items.js';
import { converterOf, refuse, stepOf } from './internal/step.js';

/**
 * Splits a string and converts each piece. The empty string has no pieces.
 *
 * @example
 * convert('a, b', splitBy(',', trimmed)); // => ['a', 'b']
 */
export function splitBy<C extends Convertible>(
  delimiter: string | RegExp,
  item: C,
): Converter<Converted<C>[], string> {
  need(
    typeof delimiter === 'string' ? delimiter : (delimiter as RegExp | undefined)?.source,
    'splitBy',
    'a non-empty string or a RegExp',
  );
  const { run } = stepOf(item, 'splitBy');
  return converterOf(
    (value, at, job) =>
      typeof value === 'string'
        ? runItems(value ? value.split(delimiter) : [], run, at, job)
        : refuse(value, at, job, 'string', 'wrong_type'),
    { kind: 'splitBy', inner: item },
  );
}
