import { need } from '../core/internal/misuse.js';
import type { FailedRule, Issue, IssueDetails } from '../core/issue.js';
import { hasDefaultMessage } from './internal/default-message.js';
import type { Problem } from './internal/problem.js';
import { sentenceFor } from './internal/sentence.js';
import type { Phrases } from './phrases.js';

/** A value for the `message` option, and the table that it speaks from. */
export interface Language {
  (issue: Issue, rule?: FailedRule, details?: IssueDetails): string;
  readonly phrases: Phrases;
}

// These are no keys of `Phrases`, since a table may be typed as a record of those.
type Rare =
  'base64Url' | 'cidr' | 'duration' | 'hostname' | 'iban' | 'macAddress' | 'phone' | 'ulid';

/**
 * A language from its table. It leaves a message of your own as it is. The table may also have words
 * for the rarer formats, for which `invalid` is said otherwise.
 *
 * @example
 * const polite = defineLanguage({ ...english.phrases, required: 'Please fill this in' });
 * parse('', isEmail, { message: polite }); // throws Please fill this in
 */
export function defineLanguage(phrases: Phrases & { readonly [Name in Rare]?: string }): Language {
  need(
    typeof (phrases as Partial<Phrases> | undefined)?.locale === 'string',
    'defineLanguage',
    'a table of phrases with a locale',
  );
  function word(issue: Issue, rule?: FailedRule, details?: Partial<Problem>): string {
    if (!hasDefaultMessage(issue, details)) return issue.message;
    const { code, expected, received } = issue;
    const { value, choices, members } = details ?? {};
    return sentenceFor({ code, expected, received, rule, value, choices, members }, phrases);
  }
  return Object.assign(word, { phrases });
}
