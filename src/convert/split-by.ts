import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, Convertible } from './converter.js';
import { runItems } from './internal/containers/items.js';
import { converterOf, refuse, stepOf } from './internal/steps/step.js';
import { splitterOf } from './internal/text/splitter.js';

/**
 * Splits a string and converts each piece. The empty string has no pieces, and what a pattern
 * captures is not one.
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
  const step = stepOf(item, 'splitBy');
  const split = splitterOf(delimiter);
  return converterOf(
    (value, at, job) =>
      typeof value === 'string'
        ? runItems(split(value), step, at, job)
        : refuse(value, at, job, 'string', 'wrong_type'),
    { kind: 'splitBy', inner: item, delimiter, make: (inner: C) => splitBy(delimiter, inner) },
  );
}
