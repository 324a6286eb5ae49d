import type { Bound, RuleNode } from '../../core/internal/node.js';
import { forNewerKind } from '../../inspect/internal/newer-copy.js';
import type { Phrases } from '../phrases.js';
import { bytesText, dateText, fill, fillCount, numberText } from './format.js';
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
    ? fill(phrases[`${limit}Bytes`], bytesText(count, phrases.locale))
    : fillCount(phrases[`${limit}Items`], count, phrases.locale);
}

const boundSentence = (ofNumber: string, ofDate: string, bound: Bound, locale: string): string =>
  typeof bound === 'object'
    ? fill(ofDate, dateText(bound, locale))
    : fill(ofNumber, numberText(bound, locale));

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
      return boundSentence(phrases.atLeast, phrases.notBefore, rule.operand, locale);
    case 'atMost':
      return boundSentence(phrases.atMost, phrases.notAfter, rule.operand, locale);
    case 'greaterThan':
      return boundSentence(phrases.greaterThan, phrases.after, rule.operand, locale);
    case 'lessThan':
      return boundSentence(phrases.lessThan, phrases.before, rule.operand, locale);
    case 'multipleOf':
      return fill(phrases.multipleOf, numberText(rule.operand, locale));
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
