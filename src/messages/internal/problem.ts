import type { Fault } from '../../inspect/explain/internal/fault.js';
import type { Phrases } from '../phrases.js';

/** What a sentence is chosen by. A fault from an older copy of the package has no details. */
export type Problem = Omit<Fault, 'at'>;

/** The phrases that have nothing to fill in. */
export type PlainPhrase = Exclude<
  { [Name in keyof Phrases]-?: string extends Phrases[Name] ? Name : never }[keyof Phrases],
  'locale'
>;
