import { defineLanguage, type Language } from './define-language.js';

/**
 * Messages in English for the person who fills in a form.
 *
 * @example
 * parse('ada@', isEmail, { message: english }); // throws Enter a valid email address
 */
export const english: Language = /* @__PURE__ */ defineLanguage({
  locale: 'en',

  required: 'Required',
  invalid: 'Enter a valid value',
  unknownField: 'This field is not allowed',
  invalidName: 'This name is not allowed',
  tooDeep: 'This is nested too deeply',

  text: 'Enter text',
  list: 'Enter a list',
  file: 'Choose a file',
  empty: 'Leave this empty',
  yesOrNo: 'Choose yes or no',
  checked: 'Check this box',
  unchecked: 'Uncheck this box',
  choose: 'Choose {}',
  chooseAny: 'Choose one of the options',

  number: 'Enter a number',
  wholeNumber: 'Enter a whole number',
  positiveWholeNumber: 'Enter a whole number greater than 0',
  fraction: 'Enter a number with decimals',
  positive: 'Enter a number greater than 0',
  negative: 'Enter a number less than 0',
  nonNegative: 'Enter 0 or more',
  nonZero: 'Enter a number other than 0',
  fewerDigits: 'Enter a number with fewer digits',
  noComma: 'Enter a number without commas',
  numberLike: 'Enter a number like {}',

  email: 'Enter a valid email address',
  url: 'Enter a valid web address',
  uuid: 'Enter a valid UUID',
  ipv4: 'Enter a valid IPv4 address',
  ipv6: 'Enter a valid IPv6 address',
  base64: 'Enter valid Base64 text',
  json: 'Enter valid JSON',
  base64Url: 'Enter valid Base64URL text',
  cidr: 'Enter an IP address with a prefix length, like 192.0.2.0/24',
  duration: 'Enter a duration like PT1H30M',
  hostname: 'Enter a valid host name',
  iban: 'Enter a valid IBAN, in capitals and without spaces',
  macAddress: 'Enter a valid MAC address',
  phone: 'Enter a phone number with + and the country code, without spaces',
  ulid: 'Enter a valid ULID',

  date: 'Enter a valid date',
  time: 'Enter a valid time',
  dateTime: 'Enter a valid date and time',
  yearFirst: 'Enter the date with the year first, like 2030-12-31',
  fullYear: 'Enter the year with four digits',
  clockChange: 'The clocks change at this time, so choose another',

  minCharacters: { one: 'Enter at least {} character', other: 'Enter at least {} characters' },
  maxCharacters: { one: 'Enter at most {} character', other: 'Enter at most {} characters' },
  exactCharacters: { one: 'Enter exactly {} character', other: 'Enter exactly {} characters' },
  minItems: { one: 'Include at least {} item', other: 'Include at least {} items' },
  maxItems: { one: 'Include at most {} item', other: 'Include at most {} items' },
  exactItems: { one: 'Include exactly {} item', other: 'Include exactly {} items' },
  minBytes: 'Choose a file of at least {}',
  maxBytes: 'Choose a file of at most {}',
  exactBytes: 'Choose a file of exactly {}',

  atLeast: 'Enter {} or more',
  atMost: 'Enter {} or less',
  greaterThan: 'Enter a number greater than {}',
  lessThan: 'Enter a number less than {}',
  multipleOf: 'Enter a multiple of {}',
  notBefore: 'Enter a date no earlier than {}',
  notAfter: 'Enter a date no later than {}',
  after: 'Enter a date after {}',
  before: 'Enter a date before {}',

  startsWith: 'Start with “{}”',
  endsWith: 'End with “{}”',
  includes: 'Include “{}”',
  matches: 'Use the required format',
  uniqueItems: 'Remove the duplicates',
  uniqueBy: 'This repeats an earlier item',
});
