/** A sentence with `{}` where a bound, a size or a list goes. */
type Template = `${string}{}${string}`;

/** A sentence about a count: one for all counts, or one for each plural category that differs. */
type CountTemplate =
  | Template
  | ({ readonly other: Template } & {
      readonly [Category in 'zero' | 'one' | 'two' | 'few' | 'many']?: string;
    });

/** All that a language says. `english.phrases` shows each in use. */
export interface Phrases {
  /** The tag by which `Intl` writes numbers, dates and lists, and picks plurals. */
  readonly locale: string;

  /** A missing or blank field. */
  readonly required: string;
  /** For a check that a person could make nothing of, such as `isWeakMap` or a rule with no message. */
  readonly invalid: string;
  readonly unknownField: string;
  /** A key of a record or a map. */
  readonly invalidName: string;
  readonly tooDeep: string;

  readonly text: string;
  readonly list: string;
  readonly file: string;
  readonly empty: string;
  readonly yesOrNo: string;
  readonly checked: string;
  readonly unchecked: string;
  /** Takes the choices, as in `free or pro`. */
  readonly choose: Template;
  /** Where the choices are too many to list. */
  readonly chooseAny: string;

  readonly number: string;
  readonly wholeNumber: string;
  readonly positiveWholeNumber: string;
  readonly fraction: string;
  readonly positive: string;
  readonly negative: string;
  readonly nonNegative: string;
  readonly nonZero: string;
  readonly fewerDigits: string;
  readonly noComma: string;
  /** Takes an example with the separators of `toNumberIn`. */
  readonly numberLike: Template;

  readonly email: string;
  readonly url: string;
  readonly uuid: string;
  readonly ipv4: string;
  readonly ipv6: string;
  readonly base64: string;
  readonly json: string;

  readonly date: string;
  readonly time: string;
  readonly dateTime: string;
  /** A date whose day and month could be swapped. */
  readonly yearFirst: string;
  readonly fullYear: string;
  /** A time that a change of the clocks skips or repeats. */
  readonly clockChange: string;

  readonly minCharacters: CountTemplate;
  readonly maxCharacters: CountTemplate;
  readonly exactCharacters: CountTemplate;
  readonly minItems: CountTemplate;
  readonly maxItems: CountTemplate;
  readonly exactItems: CountTemplate;
  /** These three take a size with its unit, as in `5 MB`. */
  readonly minBytes: Template;
  readonly maxBytes: Template;
  readonly exactBytes: Template;

  readonly atLeast: Template;
  readonly atMost: Template;
  readonly greaterThan: Template;
  readonly lessThan: Template;
  readonly multipleOf: Template;
  /** These four take a date. */
  readonly notBefore: Template;
  readonly notAfter: Template;
  readonly after: Template;
  readonly before: Template;

  readonly startsWith: Template;
  readonly endsWith: Template;
  readonly includes: Template;
  readonly matches: string;
  /** On a list. */
  readonly uniqueItems: string;
  /** On the item that repeats another. */
  readonly uniqueBy: string;
}
