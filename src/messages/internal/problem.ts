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

/** `Phrases`, and the words for the rarer formats that `defineLanguage` also takes. */
export type Table = Phrases & {
  readonly [
    Name in
      'base64Url' | 'cidr' | 'duration' | 'hostname' | 'iban' | 'macAddress' | 'phone' | 'ulid'
  ]?: string;
};

/** The phrases that have nothing to fill in. */
export type PlainPhrase = Exclude<
  { [Name in keyof Table]-?: string extends Table[Name] ? Name : never }[keyof Table],
  'locale'
>;
