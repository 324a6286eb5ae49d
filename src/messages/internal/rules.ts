import type { RuleNode } from '../../core/internal/node.js';
import { forNewerKind } from '../../inspect/internal/newer-copy.js';
import type { Phrases } from '../phrases.js';
import { dateText } from './dates.js';
import { bytesText, fill, fillCount, numberText } from './format.js';
import type { Problem } from './problem.js';

/** A file, or a buffer as servers give one. A set, a map and a record have items. */
function holdsBytes(value: unknown): boolean {
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).BYTES_PER_ELEMENT === 1;
  return (
    typeof (value as { slice?: unknown } | undefined)?.slice === 'function' &&
    'size' in (value as object)
  );
}

function countSentence(
  limit: 'min' | 'max' | 'exact',
  count: number,
  { value, received }: Problem,
  phrases: Phrases,
): string {
  const isText = value === undefined ? received === 'string' : typeof value === 'string';
  if (isText) {
    if (limit === 'min' && count === 1) return phrases.required;
    return fillCount(phrases[`${limit}Characters`], count, phrases.locale);
  }
  return holdsBytes(value)
    ? fill(phrases[`${limit}Bytes`], bytesText(phrases.locale)(count))
    : fillCount(phrases[`${limit}Items`], count, phrases.locale);
}

const DATE_PHRASES = {
  atLeast: 'notBefore',
  atMost: 'notAfter',
  greaterThan: 'after',
  lessThan: 'before',
} as const;

/** The sentence for a built-in rule. The compiler asks for a case for each. */
export function ruleSentence(rule: RuleNode, problem: Problem, phrases: Phrases): string {
  const { locale } = phrases;
  switch (rule.name) {
    case 'minLength':
    case 'minSize':
      return countSentence('min', rule.operand, problem, phrases);
    case 'maxLength':
    case 'maxSize':
      return countSentence('max', rule.operand, problem, phrases);
    case 'exactLength':
      return countSentence('exact', rule.operand, problem, phrases);
    case 'atLeast':
    case 'atMost':
    case 'greaterThan':
    case 'lessThan': {
      const { name, operand } = rule;
      if (typeof operand !== 'object') return fill(phrases[name], numberText(locale)(operand));
      const isInclusive = name === 'atLeast' || name === 'atMost';
      return fill(
        phrases[DATE_PHRASES[name]],
        dateText(operand, problem.value, isInclusive, locale),
      );
    }
    case 'multipleOf':
      return fill(phrases.multipleOf, numberText(locale)(rule.operand));
    case 'startsWith':
    case 'endsWith':
    case 'includes':
      return fill(phrases[rule.name], rule.operand);
    case 'matches':
    case 'uniqueItems':
    case 'uniqueBy':
      return phrases[rule.name];
    default:
      return forNewerKind(rule, phrases.invalid);
  }
}
