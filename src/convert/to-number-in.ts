import { need } from '../core/internal/misuse.js';
import type { Converter } from './converter.js';
import { readNumber } from './internal/text/decimal.js';
import { converterOf, refuse } from './internal/steps/step.js';

/** The separators of `toNumberIn`. */
export interface Separators {
  /** The default is `'.'`. */
  readonly decimal?: string | undefined;
  /** A space stands for any kind of space, and an apostrophe for a curly one too. */
  readonly group?: string | undefined;
}

/** Thousands, or the Indian lakhs and crores. */
const GROUPS = /^[-−+]?[1-9](?:\d{0,2}(?:_\d{3})+|\d?(?:_\d\d)+_\d{3})$/;

/** More digits than the largest double has. */
const LONGEST_GROUPED = 500;

const isSeparator = (mark: unknown): boolean =>
  typeof mark === 'string' && /^[^-−+\de_]$/i.test(mark);

/**
 * `toNumber` for text with the given separators. Digits that are wrongly grouped are refused.
 *
 * @example
 * convert('1.234,5', toNumberIn({ decimal: ',', group: '.' })); // => 1234.5
 */
export function toNumberIn({
  decimal = '.',
  group,
}: Separators): Converter<number, string | number | bigint, number> {
  need(
    isSeparator(decimal) && (group === undefined || isSeparator(group)) && decimal !== group,
    'toNumberIn',
    'two different characters as separators',
  );
  const splitter = group && (/\s/.test(group) ? /\s/ : /['’]/.test(group) ? /['’]/ : group);
  const expected = `number written like 1${group ?? ''}234${decimal}5`;
  return converterOf(
    (value, at, job) => {
      if (typeof value !== 'string') return readNumber(value, at, job);
      const [whole = '', ...fractions] = value.trim().split(decimal, 3);
      const groups = splitter ? whole.split(splitter) : [whole];
      const pieces = [groups.join(''), ...fractions];
      const isWellFormed =
        fractions.length < 2 &&
        !/[.,\s]/.test(pieces.join('')) &&
        (groups.length < 2 || (whole.length < LONGEST_GROUPED && GROUPS.test(groups.join('_'))));
      return isWellFormed
        ? readNumber(pieces.join('.'), at, job)
        : refuse(value, at, job, expected);
    },
    { kind: 'scalar', name: 'toNumberIn', decimal },
  );
}
