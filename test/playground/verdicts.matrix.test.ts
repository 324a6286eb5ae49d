import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { describeInBrowsers } from './browsers.js';
import { builtSite, fragmentOf, visit } from './reader.js';

const USER = 'const isUser = objectOf({ id: isInteger });\n';

describeInBrowsers("the playground's verdicts", (newPage) => {
  const url = builtSite();
  let reader;
  beforeAll(async () => {
    reader = await visit(await newPage(), url());
  });
  afterEach(() => expect(reader.errors).toEqual([]));

  test.each([
    'validate(value, isUser)',
    'explain(value, isUser)',
    'parse(value, isUser)',
    'assertIs(value, isUser)',
    'Promise.resolve(isUser(value))',
  ])('checks the guard, and not a later function that gives %s', async (call) => {
    const code = `${USER}const check = (value) => ${call};`;
    expect(await reader.check(code, '{ "id": "x" }')).toBe('Fails, with 1 issue');
    expect(await reader.all('#issues code')).toEqual(['id']);
    expect(await reader.text('verdict-note')).toContain('so isUser was checked');
    expect(await reader.check(code, '{ "id": 1 }')).toBe('Passes');
  });

  test.each([
    ['const check = (value) => validate(value, isString)', 'check gave an object'],
    [`${USER}const isGood = (value) => validate(value, isUser)`, 'isGood gave an object'],
    [`${USER}export default (value) => explain(value, isUser)`, 'a function gave an array'],
    ['async (value) => false', 'gave a promise, where a guard gives true or false. Put an async'],
    ['objectOf({ a: (value) => validate(value, isString) })', 'a gave an object'],
    ['objectOf({ a: nullish((value) => typeof value) })', 'gave a string'],
    ['recordOf(isString, isUnion(isNull, parseInt))', 'parseInt gave a number'],
    ['refine(isObject, (value) => value.a)', 'gave a number'],
    ['toObjectOf({ a: withDefault((value) => [value], 1) })', 'gave an array'],
    [
      'objectOf({ a: String, n: Number })',
      'String and Number are not guards. Use isString and isNumber',
    ],
    ['objectOf({ a: Boolean })', 'Boolean is not a guard. Use isBoolean'],
    ['toObjectOf({ a: pipe(toText, Number) })', 'Number is not a guard'],
    ['class Point {}\ntupleOf([Point])', 'Use instanceOf(Point)'],
    ['Object', 'Object is not a guard'],
    ['objectOf({ a: toInteger })', 'toObjectOf'],
  ])('never passes %j', async (code, words) => {
    const verdict = await reader.check(code, '{ "a": 1, "n": "5" }');
    expect(verdict).toMatch(/^The guard has an error: /);
    expect(verdict).toContain(words);
  });

  test.each([
    'objectOf({ a: refine(isNumber, Boolean), b: (value) => value === "5" })',
    'toObjectOf({ a: transform(isNumber, String), c: withDefault(toDate, () => new Date()) })',
    'objectOf({ a: lazy(() => isNumber), c: optional(instanceOf(Date)) })',
    'refine(isObject, withIssues(() => []), withMessage((value) => value.a > 0, () => "Small"))',
  ])('still takes the functions in %j', async (code) => {
    expect(await reader.check(code, '{ "a": 1, "b": "5" }')).toBe('Passes');
  });

  test('says when there are more issues than it shows', async () => {
    const numbers = (length) => JSON.stringify(Array(length).fill(1));
    expect(await reader.check('arrayOf(isString)', numbers(100))).toBe('Fails, with 100 issues');
    for (const code of ['arrayOf(isString)', 'toArrayOf(trimmed)']) {
      expect(await reader.check(code, numbers(150))).toContain('the first 100');
      expect(await reader.all('#issues li')).toHaveLength(100);
    }
  });

  describe('for a converter', () => {
    test('shows the type of its result, and the way back', async () => {
      const code = "toObjectOf({ at: toDate, cents: toBigInt, ids: splitBy(',', toInteger) })";
      await reader.check(code, '{ "at": "5 March 2024", "cents": 12, "ids": "1, 2" }');
      expect(await reader.text('type')).toMatch(/at: Date;\s+cents: bigint;\s+ids: number\[\]/);
      expect(JSON.parse(await reader.text('encoded'))).toEqual({
        at: '2024-03-05T00:00:00.000Z',
        cents: '12',
        ids: '1,2',
      });
    });

    test('passes, though it has no way back, and says where', async () => {
      const code = 'toObjectOf({ size: transform(toText, (text) => text.length) })';
      expect(await reader.check(code, '{ "size": "abc" }')).toBe('Passes');
      expect(await reader.text('encoded-note')).toMatch(/no way back .* at size/);
      expect(await reader.attribute('sample', 'aria-disabled')).toBe('false');
    });

    test('waits for an async check, and shows one that rejects', async () => {
      await reader.press('An async check');
      await reader.verdict();
      expect((await reader.all('#issues li')).join()).toMatch(/age.*This name is taken/);
      const code = 'pipe(trimmed, checkAsync(async () => { throw Error("store is down") }))';
      expect(await reader.check(code, '"a"')).toBe('The guard has an error: store is down');
    });
  });

  test('leaves a rule with no schema out, and says which', async () => {
    await reader.check('objectOf({ a: refine(isString, function isSlug() { return true }) })', '1');
    expect(await reader.text('schema-note')).toMatch(/cannot say isSlug at a\. This schema leaves/);
    expect(JSON.parse(await reader.text('schema')).properties).toEqual({ a: { type: 'string' } });
  });

  test('says why there is no sample, with advice that works', async () => {
    const isCode = 'refine(isString, (text) => text === "x-9")';
    await reader.check(`objectOf({ code: ${isCode} })`, '1');
    expect(await reader.text('sample-hint')).toMatch(/no value was found for code.*examples/);
    await reader.check(`objectOf({ code: described(${isCode}, { examples: ['x-9'] }) })`);
    await reader.press('Use a sample');
    expect([await reader.verdict(), await reader.text('sample-hint')]).toEqual(['Passes', '']);
  });

  test('words issues in a chosen language, which a link holds and an older link lacks', async () => {
    async function issuesAt(fragment) {
      await reader.page.goto(url() + fragment);
      await reader.press('Run this code');
      await reader.verdict();
      return [await reader.attribute('issues', 'lang'), await reader.text('issues')];
    }
    const input = { code: 'refine(isString, minLength(3))', json: '"a"' };
    const usual = await issuesAt(fragmentOf(input));
    expect(usual).toEqual(['en', expect.stringContaining('Expected')]);

    await reader.choose('language', 'german');
    await reader.until(() => reader.text('issues')).toContain('3 Zeichen');
    await reader.press('Copy link');
    await reader.until(() => reader.text('notice')).toContain('link');
    const inGerman = await reader.hash();

    expect(await issuesAt(fragmentOf({ ...input, code: `${input.code};` }))).toEqual(usual);
    expect(await issuesAt(inGerman)).toEqual(['de', expect.stringContaining('3 Zeichen')]);
    expect(await issuesAt(fragmentOf({ ...input, language: 'toString' }))).toEqual(usual);
  });
});
