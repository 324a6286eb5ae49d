import type { FailedRule, Issue, IssueDetails } from '../../core/issue.js';
import type { Phrases } from '../phrases.js';

/**
 * What a sentence is chosen by. The details that a message function gets are the fault itself, which
 * has these fields. The optional ones may be missing on one from another copy of the package.
 */
export interface Problem extends Pick<Issue, 'code' | 'expected' | 'received'>, IssueDetails {
  readonly rule?: FailedRule | undefined;
  /** The faults behind a name or a union. */
  readonly members?: readonly Problem[] | undefined;
  /** The program's own words. */
  readonly message?: string | undefined;
}

/** The phrases that have nothing to fill in. */
export type PlainPhrase = Exclude<
  { [Name in keyof Phrases]-?: string extends Phrases[Name] ? Name : never }[keyof Phrases],
  'locale'
>;
