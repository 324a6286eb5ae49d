import { buildSync } from 'esbuild';
import * as n from 'narrowly';
import { compile, compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import * as messages from 'narrowly/messages';
import { specialize, specializeConverter } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/helpers.js';

const { explain, isNumber, isString, isUnion, literal, minLength, objectOf, refine } = n;
const { chinese, defineLanguage, english, french, german, japanese, portuguese, spanish } =
  messages;

const messagesOf = (issues) => issues.map(({ message }) => message);
// Releases of ICU differ in the kind of space that they write.
const said = (value, guard, message = english) =>
  explain(value, guard, { message })[0].message.replace(/\s/g, ' ');
const rule = (test) => refine(n.isUnknown, test);
const file = new Blob([new Uint8Array(6e6)]);

test.each([
  [english, 'a', rule(minLength(2)), 'Enter at least 2 characters'],
  [english, '', rule(minLength(1)), 'Required'],
  [english, 'ab', rule(n.maxLength(1)), 'Enter at most 1 character'],
  [english, [], rule(minLength(1)), 'Include at least 1 item'],
  [english, [], rule(minLength(1500)), 'Include at least 1,500 items'],
  [french, [1], rule(n.maxLength(0)), 'Indiquez au plus 0 élément'],
  [english, [1], rule(n.maxLength(0)), 'Include at most 0 items'],
  [japanese, 'a', rule(minLength(2)), '2文字以上で入力してください'],

  [english, file, rule(n.maxSize(5e6)), 'Choose a file of at most 5 MB'],
  [english, file, rule(n.maxSize(5 * 2 ** 20)), 'Choose a file of at most 5 MB'],
  [english, file, rule(n.maxSize(1234567)), 'Choose a file of at most 1,234,567 bytes'],
  [french, file, rule(n.maxSize(1.5e6)), 'Choisissez un fichier d’au plus 1,5 Mo'],

  [english, 'x', literal('free', 'pro'), 'Choose free or pro'],
  [english, 'x', literal('s', 'm', 'l'), 'Choose s, m, or l'],
  [german, 'x', literal('s', 'm', 'l'), 'Wählen Sie s, m oder l'],
  [spanish, 'x', literal('siete', 'ocho'), 'Elige siete u ocho'],
  [chinese, 'x', literal('a', 'b'), '请选择a或b'],
  [english, 1, literal(2029, 2030), 'Choose 2029 or 2030'],
  [english, 'x', literal('$&'), 'Choose $&'],
  [english, 'x', isUnion(literal('a'), literal('b', ''), n.isNull), 'Choose a or b'],
  [english, 'x', n.enumOf({ Free: 'free', Pro: 'pro' }), 'Choose free or pro'],
  [english, false, literal(true), 'Check this box'],

  [german, 0, rule(n.atLeast(1234.5)), 'Geben Sie mindestens 1234,5 ein'],
  [english, 0, rule(n.atLeast(1900)), 'Enter 1900 or more'],
  [german, 0, rule(n.atLeast(5000)), 'Geben Sie mindestens 5000 ein'],
  [french, 1, rule(n.multipleOf(10_000)), 'Saisissez un multiple de 10000'],
  [english, 0, rule(n.atLeast(1.5e-25)), `Enter 0.${'0'.repeat(24)}15 or more`],
  [english, 0, rule(n.atMost(-1.5e21)), `Enter -15${'0'.repeat(20)} or less`],
  [english, NaN, rule(n.lessThan(Infinity)), 'Enter a number less than ∞'],
  [german, 0, literal(1.5, 2.5, 3), 'Wählen Sie 1,5; 2,5 oder 3'],
  [english, 0, literal(1.5, 2.5, 3), 'Choose 1.5, 2.5, or 3'],
  [english, 0, literal('Paris, TX', 'Rome', 'Oslo'), 'Choose Paris, TX; Rome; or Oslo'],
  [english, 0.00015, rule(n.multipleOf(0.0001)), 'Enter a multiple of 0.0001'],
  [english, 0n, rule(n.atLeast(10n ** 20n)), 'Enter 100000000000000000000 or more'],

  [
    english,
    new Date(0),
    rule(n.atLeast(new Date('2030-01-02'))),
    'Enter a date no earlier than January 2, 2030',
  ],
  [
    english,
    new Date(0),
    rule(n.atLeast(new Date(2030, 0, 2))),
    'Enter a date no earlier than January 2, 2030',
  ],
  [
    portuguese,
    new Date(0),
    rule(n.greaterThan(new Date('2030-01-02'))),
    'Informe uma data posterior a 2 de janeiro de 2030',
  ],
  [english, new Date(NaN), n.isValidDate, 'Enter a valid date'],

  [english, 'x', isUnion(n.isEmail, literal('')), 'Enter a valid email address'],
  [english, 'x', isUnion(n.isEmail, n.isUrl), 'Enter a valid value'],
  [english, 'x', n.named(n.isEmail, 'work address'), 'Enter a valid email address'],
  [english, 'x', n.named(isUnion(literal('a'), literal('b')), 'Plan'), 'Choose a or b'],
  [english, 'a', rule(n.named(minLength(2), 'long enough')), 'Enter at least 2 characters'],
  [english, 7, n.isNonEmptyString, 'Enter text'],
])('the sentence of row %#', (language, value, guard, sentence) => {
  expect(said(value, guard, language)).toBe(sentence);
});

test('a bound that is not a midnight has its time', () => {
  const guard = rule(n.atLeast(new Date(2030, 0, 2, 9, 41)));
  expect(said(new Date(0), guard)).toMatch(/January 2, 2030.* 9:41 AM \S+$/);
});

test('a language of your own has the plural forms of its locale', () => {
  const polish = defineLanguage({
    ...english.phrases,
    locale: 'pl',
    maxCharacters: { one: '{} znak', few: '{} znaki', other: '{} znaków' },
  });
  const sentences = [1, 2, 5, 22].map((most) =>
    said('x'.repeat(30), rule(n.maxLength(most)), polish),
  );
  expect(sentences).toEqual(['1 znak', '2 znaki', '5 znaków', '22 znaki']);
  expect(() => defineLanguage(english)).toThrow('needs a table of phrases with a locale');
});

describe('the message option', () => {
  const shape = {
    name: refine(isString, minLength(2)),
    plan: literal('free', 'pro'),
    terms: n.withMessage(n.isTrue, 'Accept the terms'),
    email: n.isEmail,
  };
  const guard = objectOf(shape);
  const converter = c.toObjectOf(shape);
  const value = { name: 'a', plan: 'x', terms: false };
  const standard = (schema) => schema['~standard'].validate(value).issues;
  const hot = (run) => Array.from({ length: 1100 }, run).at(-1);

  const READERS = {
    explain: (options) => explain(value, guard, options),
    validate: (options) => n.validate(value, guard, options).issues,
    parse: (options) => thrownBy(() => n.parse(value, guard, options)).issues,
    assertIs: (options) => thrownBy(() => n.assertIs(value, guard, options)).issues,
    strip: (options) => thrownBy(() => n.strip(value, guard, options)).issues,
    parseAsync: (options) => n.parseAsync(value, guard, options).catch(({ issues }) => issues),
    toStandardSchema: (options) => standard(n.toStandardSchema(guard, options)),
    toStandardJsonSchema: (options) => standard(n.toStandardJsonSchema(guard, options)),
    convert: (options) => thrownBy(() => c.convert(value, converter, options)).issues,
    tryConvert: (options) => c.tryConvert(value, converter, options).issues,
    toStandardConverter: (options) => standard(c.toStandardConverter(converter, options)),
    toStandardJsonConverter: (options) => standard(c.toStandardJsonConverter(converter, options)),
    compile: (options) => explain(value, compile(guard), options),
    specialize: (options) => explain(value, specialize(guard), options),
    compileConverter: (options) => c.tryConvert(value, compileConverter(converter), options).issues,
    specializeConverter(options) {
      const fast = specializeConverter(converter);
      return hot(() => c.tryConvert(value, fast, options).issues);
    },
  };

  test.each(Object.entries(READERS))('of %s takes a language', async (_, read) => {
    expect(messagesOf(await read({ message: english }))).toEqual([
      'Enter at least 2 characters',
      'Choose free or pro',
      'Accept the terms',
      'Required',
    ]);
    expect(messagesOf(await read())).toEqual([
      'Expected length of at least 2 at name, got string',
      'Expected "free" or "pro" at plan, got string',
      'Accept the terms',
      'Expected email address at email, got nothing',
    ]);
  });

  test('goes with a label', () => {
    expect(explain(7, isString, { message: english, label: 'name' })[0].message).toBe('Enter text');
  });
});

test.each([
  ['withMessage', n.withMessage(isString, 'Mine')],
  ['an empty withMessage', n.withMessage(isString, ''), ''],
  ...['Expected string here, got number', 'Expected string, got number'].map((text) => [
    `"${text}"`,
    n.withMessage(isString, text),
    text,
  ]),
  [
    'a function that sounds like the default',
    n.withMessage(isString, () => 'Expected string here, got number'),
    'Expected string here, got number',
  ],
  ['a function', n.withMessage(isString, () => 'Mine')],
  ['a message in a union', isUnion(n.isNull, n.withMessage(isString, 'Mine'))],
  ['a message on a converter', n.withMessage(c.toBoolean, 'Mine')],
  [
    'withIssues',
    refine(
      isNumber,
      n.withIssues(() => [{ message: 'Mine' }]),
    ),
  ],
  ['a refusal by transform', c.transform(isNumber, (_, refuse) => refuse('Mine'))],
])('a language leaves %s as it is', (_, part, message = 'Mine') => {
  expect(c.tryConvert(7, part, { message: german }).issues[0].message).toBe(message);
});

describe('a message function', () => {
  function detailsOf(value, part) {
    let details;
    c.tryConvert(value, part, { message: (_issue, _rule, given) => void (details = given) });
    return details;
  }
  const members = ['a', 'b'].map((kind) => ({ kind: literal(kind) }));

  test.each([
    ['literal', 'x', literal('a', 'b')],
    ['a union of literals', 'x', isUnion(literal('a'), literal('b'))],
    ['a tag', { kind: 'x' }, isUnion(...members.map((shape) => objectOf(shape)))],
    [
      'the tag of toUnion',
      { kind: 'x' },
      c.toUnion(...members.map((shape) => c.toObjectOf(shape))),
    ],
  ])('gets the allowed values of %s', (_, value, part) => {
    expect(detailsOf(value, part)).toMatchObject({ value: 'x', choices: ['a', 'b'] });
  });

  test('can tell a date, though the issue holds no content', () => {
    const invalid = new Date(NaN);
    for (const part of [n.isValidDate, c.toDate]) {
      expect(detailsOf(invalid, part).value).toBe(invalid);
      const [issue] = c.tryConvert(invalid, part, { message: english }).issues;
      expect(Object.keys(issue)).toEqual(['code', 'path', 'expected', 'received', 'message']);
    }
  });

  test('in withMessage runs only for an issue that is reported, and may keep the default', () => {
    let calls = 0;
    const guard = isUnion(
      n.withMessage(isString, () => void calls++),
      objectOf({ id: isNumber }),
    );
    expect(guard(7)).toBe(false);
    explain({ id: 'x' }, guard);
    expect(calls).toBe(0);
    expect(explain(7, guard)[0].message).toBe('Expected string, got number');
    expect(calls).toBe(1);
  });

  test('in withMessage gives way to a nearer message, and hides a further one', () => {
    const [text, worded] = ['Text', () => 'Worded'];
    expect(said(7, n.withMessage(n.withMessage(isString, text), worded))).toBe('Text');
    expect(said(7, n.withMessage(n.withMessage(isString, worded), text))).toBe('Worded');
  });
});

test('a bundle holds only the languages that it imports', () => {
  const languagesIn = (contents) => {
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      charset: 'utf8',
      write: false,
    }).outputFiles;
    return Object.keys(messages).filter((name) =>
      text.includes(messages[name].phrases?.email ?? '\0'),
    );
  };
  expect(languagesIn(`export * from 'narrowly'; export * from 'narrowly/convert';`)).toEqual([]);
  for (const name of ['english', 'japanese'])
    expect(languagesIn(`export { ${name} } from 'narrowly/messages';`)).toEqual([name]);
});
