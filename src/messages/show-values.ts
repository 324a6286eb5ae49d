import { kindOf } from '../core/internal/kind-of.js';
import type { MessageFunction } from '../core/issue.js';
import { escaped } from '../inspect/internal/escaped.js';
import { isPrimitive } from '../predicates/primitive/is-primitive.js';
import { hasDefaultMessage } from './internal/default-message.js';

const LONGEST_VALUE = 40;

/** What JSON leaves as it is, though it can break or reorder a line of a log. */
const UNSEEN = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** It never cuts between the halves of a surrogate pair. */
const cut = (text: string): string =>
  text.length > LONGEST_VALUE
    ? `${text.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, '')}…`
    : text;

const quoted = (text: string): string => JSON.stringify(cut(text)).replace(UNSEEN, escaped);

function valueText(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return cut(`${value}n`);
  if (typeof value === 'symbol') return `Symbol(${quoted(value.description ?? '')})`;
  return Object.is(value, -0) ? '-0' : String(value);
}

/**
 * A value for the `message` option: the default words, with a refused primitive in place of its
 * kind. Text is quoted, and cut at 40 characters. A password would show too, so mind where the
 * messages go. It leaves a message of your own as it is.
 *
 * @example
 * parse('8080', isInteger, { message: showValues }); // throws Expected integer, got "8080"
 */
export const showValues: MessageFunction = (issue, _rule, details) => {
  const { message, received } = issue;
  const value = details?.value;
  // The kinds differ for a missing key, and for a rule that blames one key of its value.
  return isPrimitive(value) && kindOf(value) === received && hasDefaultMessage(issue, details)
    ? message.slice(0, -received.length) + valueText(value)
    : message;
};
