import { need } from '../core/internal/misuse.js';
import type { FailedRule, Issue, IssueDetails } from '../core/issue.js';
import { sentenceFor } from './internal/sentence.js';
import type { Phrases } from './phrases.js';

/** A value for the `message` option, and the table that it speaks from. */
export interface Language {
  (issue: Issue, rule?: FailedRule, details?: IssueDetails): string;
  readonly phrases: Phrases;
}

const hasDefaultMessage = ({ message, expected, received }: Issue): boolean =>
  message.startsWith(`Expected ${expected}`) && message.endsWith(`, got ${received}`);

/**
 * A language from its table. It leaves a message of your own as it is.
 *
 * @example
 * const polite = defineLanguage({ ...english.phrases, required: 'Please fill this in' });
 * parse('', isEmail, { message: polite }); // throws Please fill this in
 */
export function defineLanguage(phrases: Phrases): Language {
  need(
    typeof (phrases as Partial<Phrases> | undefined)?.locale === 'string',
    'defineLanguage',
    'a table of phrases with a locale',
  );
  const word = (issue: Issue, rule?: FailedRule, details?: IssueDetails): string =>
    hasDefaultMessage(issue) ? sentenceFor({ ...details, ...issue, rule }, phrases) : issue.message;
  return Object.assign(word, { phrases });
}
