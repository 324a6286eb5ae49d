import type { ScalarName } from '../../core/internal/converter-node.js';
import { fill } from './format.js';
import { kept } from './kept.js';
import type { PlainPhrase, Table } from './problem.js';

/** What a converter says that it expected, and the phrase for that. The first match counts. */
type Reasons = readonly (readonly [expected: RegExp, phrase: PlainPhrase])[];

const NUMBER: Reasons = [
  [/^number without an ambiguous comma/, 'noComma'],
  [/^number within/, 'fewerDigits'],
];

const INTEGER: Reasons = [
  [/^integer without an ambiguous comma/, 'noComma'],
  [/^(safe integer|integer of at most)/, 'fewerDigits'],
];

const DATE: Reasons = [
  [/^date whose day and month/, 'yearFirst'],
  [/^date with a four-digit year/, 'fullYear'],
  [/^date with (a valid time|one time|an offset)/, 'dateTime'],
  [/^time that the clocks/, 'clockChange'],
  [/^date\b/, 'date'],
];

/** Where a converter expects just what a predicate does, such as `integer`, it needs no reason here. */
const REASONS: Record<ScalarName | 'fromJson', Reasons> = {
  toNumber: NUMBER,
  toNumberIn: NUMBER,
  toInteger: INTEGER,
  toBigInt: INTEGER,
  toBoolean: [[/^true\/false/, 'yesOrNo']],
  toText: [[/^text\b/, 'text']],
  toDate: DATE,
  toDateIn: DATE,
  trimmed: [],
  lowerCased: [],
  upperCased: [],
  fromJson: [[/^(valid )?JSON text/, 'json']],
};

const phraseFor = /* @__PURE__ */ kept(
  (expected: string): PlainPhrase =>
    Object.values(REASONS)
      .flat()
      .find(([pattern]) => pattern.test(expected))?.[1] ?? 'invalid',
);

/** The sentence for what only a converter expects. */
export function converterSentence(expected: string, phrases: Table): string | undefined {
  const example = /^number written like (.*)/.exec(expected)?.[1];
  return example ? fill(phrases.numberLike, example) : phrases[phraseFor(expected)];
}
