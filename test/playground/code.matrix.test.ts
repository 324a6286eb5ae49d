import { beforeAll, describe, expect, test } from 'vitest';
import { describeInBrowsers } from './browsers.js';
import { builtSite, visit } from './reader.js';

describeInBrowsers('code in the playground', (newPage) => {
  const url = builtSite();
  let reader;
  beforeAll(async () => {
    reader = await visit(await newPage(), url());
  });

  describe('finds the guard for number[] in', () => {
    test.each([
      ['an expression', 'arrayOf(isNumber)'],
      ['a final const', 'const isA = isString\nconst list = arrayOf(isNumber)'],
      [
        'a const before other statements',
        'const list = arrayOf(isNumber); function isOdd() {} list([]);',
      ],
      [
        'a const before an async function',
        'const list = arrayOf(isNumber); const isTaken = async () => true;',
      ],
      ['a const that builds on an assignment', 'let a; a = isNumber; const b = arrayOf(a);'],
      ['a destructured const', 'const { list } = shapeOf(objectOf({ list: arrayOf(isNumber) }));'],
      [
        'an expression before a function',
        'arrayOf(lazy(() => isItem())); function isItem() { return isNumber }',
      ],
      [
        'a named export',
        'export const isList: Guard<number[]> = arrayOf<number>(isNumber); export type L = 1;',
      ],
      [
        'an export list',
        'const isList = arrayOf(isNumber); interface L {} export { isList, type L };',
      ],
      [
        'a default export by name',
        'const a = arrayOf(isNumber), b = isString; export { a as default };',
      ],
      ['a default export', 'export default (arrayOf(isNumber)); const other = isString;'],
      [
        'renamed imports',
        "import { isNumber as isString, arrayOf } from 'narrowly'; arrayOf(isString)",
      ],
      [
        'imports of types',
        "import { Infer, type Guard } from 'narrowly'; import { User } from './user'; import type { Z } from 'zod'; arrayOf(isNumber) satisfies Guard<User>",
      ],
      ['an import after its use', "n.arrayOf(n.isNumber)\nimport * as n from 'narrowly'"],
      [
        'an import of the browser file',
        "import { areNumbers } from './node_modules/narrowly/dist/index.min.mjs'; areNumbers",
      ],
      [
        'an import from a CDN',
        "import { guardFrom } from 'https://cdn.example/narrowly@0.1.0/type-text'; guardFrom('number[]')",
      ],
      [
        'CommonJS',
        "const { arrayOf, isNumber } = require('narrowly'); module.exports = arrayOf(isNumber);",
      ],
      [
        'a dynamic import',
        "const { compile: c } = await import('narrowly/compile'); c(arrayOf(isNumber))",
      ],
      ['a const before an enum', 'const list = arrayOf(isNumber); enum Role { Admin }'],
      ['a Markdown fence', '```ts\narrayOf(isNumber)\n```\n'],
      [
        'a file from Windows',
        '\uFEFF// A list\r\nconst\u00A0list =\r\n  arrayOf(isNumber); // done',
      ],
      [
        'the last branch taken',
        'if (1 > 2) isString\nelse { try { arrayOf(isNumber) } finally { 1 } }',
      ],
      ['code that is not strict', 'with (Narrowly) item = isNumber; window.Narrowly.arrayOf(item)'],
      ['code that redeclares an export', 'const isString = isNumber; arrayOf(isString)'],
    ])('%s', async (_, code) => {
      expect([await reader.check(code, '[1]'), await reader.text('type')]).toEqual([
        'Passes',
        'number[]',
      ]);
    });
  });

  test.each([
    'const list = arrayOf(isString); const even = (n: unknown): n is number => n === 2',
    'const list = arrayOf(isString); export function isTwo(n: unknown) { return n === 2 }',
    'export default function (n) { return n === 2 }',
    'export default function two(n) { return n === 2 }\ntwo(1)',
  ])('takes a predicate of your own: %s', async (code) => {
    expect([await reader.check(code, '2'), await reader.check(code, '3')]).toEqual([
      'Passes',
      'Fails, with 1 issue',
    ]);
  });

  test("a drop-in entry's globals take the place of the root's names, for one run", async () => {
    const code =
      "isNumber === require('narrowly/compat/type-check').isNumber; isNumber === Narrowly.isNumber; isNull";
    await reader.check(`import 'narrowly/compat/type-check/register-global'; ${code}`);
    expect(await reader.all('#printed code')).toEqual(['true', 'false']);
    await reader.check(code);
    expect(await reader.all('#printed code')).toEqual(['false', 'true']);
  });

  test('lets the reader choose among several guards', async () => {
    expect(await reader.check('const one = literal(1), many = arrayOf(one); many', '1')).toContain(
      'Fails',
    );
    expect(await reader.all('#subject option')).toEqual(['one', 'many']);
    await reader.choose('subject', 'one');
    expect(await reader.verdict()).toBe('Passes');
  });

  test('shows what a converter gives, or its issues, and both of its schemas', async () => {
    const code =
      "import { toObjectOf, toDate, toBigInt } from 'narrowly/convert'; const toRow = toObjectOf({ at: toDate, n: toBigInt })";
    expect(await reader.check(code, '{"at":"2024-03-05","n":"12","x":1}')).toBe('Passes');
    expect(await reader.text('converted')).toBe('{ at: Date(2024-03-05T00:00:00.000Z), n: 12n }');
    expect(await reader.check('toObjectOf({ n: withDefault(toInteger, 1) })', '{"n":"x"}')).toBe(
      'Fails, with 1 issue',
    );
    expect(await reader.isVisible('converted')).toBe(false);
    const required = async (id) => JSON.parse(await reader.text(id)).required ?? [];
    expect([await required('schema'), await required('output-schema')]).toEqual([[], ['n']]);
  });

  test('shows what the code logs and refuses, within bounds', async () => {
    const code = `const loop = { set: new Set([1]) }; loop.self = loop; console.log('a', loop);
      assertIsString(7);
      for (let i = 0; i < 1e6; i++) console.log(i);
      isNull`;
    expect(await reader.check(code, 'null')).toBe('Passes');
    const lines = await reader.all('#printed li');
    expect([lines[0], lines[1], lines.length]).toEqual([
      'Line 1a { set: Set { 1 }, self: [circular] }',
      'Line 2throws GuardError: Expected string, got number',
      101,
    ]);
  });

  test.each([
    ['arrayOf(\n', 'the code ends too early at line 1', 1],
    ['type A = {\n  a: 1 };\nconst a = ;\nisNull', 'Unexpected token at line 3', 3],
    ['let a: 1;\nlet a;', "Identifier 'a' has already been declared at line 2", 2],
    ['\nliteral(“a”)', 'line 2. “ is a curly quote', 2],
    ['is\u200BString', 'invisible character (U+200B)', 1],
    ['class A {\n@checkedField(isString) accessor a = 1 }', 'the decorator at line 2', 2],
    ["\nimport { z } from 'zod';", "at line 2, only narrowly can be imported here, not 'zod'", 2],
    ["import 'narrowly/covert';", 'Did you mean narrowly/convert?', 1],
    ["import { isStrng } from 'narrowly';", 'does not export isStrng. Did you mean isString?', 1],
    ["import { toDate } from 'narrowly';", "Import it from 'narrowly/convert'", 1],
    ["import n from 'narrowly';", 'has no default export', 1],
    ['1;\narrayOf(isUUID)', 'line 2, isUUID is not defined. Did you mean isUuid?', 2],
    ['instanceOf(HTMLElement)', 'no DOM', 1],
    ['const a: number = 1 – 2', 'type a minus', 1],
    ['namespace A { export const a = isNull }\nA.a', 'A namespace is removed', 2],
    ['literal', 'literal is not a guard itself'],
    ['arrayOf(1)', 'arrayOf', 1],
    ['1', 'has to end in a guard'],
    ['class A {}', 'has to end in a guard'],
    ['// nothing', 'has to end in a guard'],
    ['() => { throw "own" }', 'The guard has an error: own'],
  ])('says what is wrong with %j', async (code, message, line) => {
    const verdict = await reader.check(code, '1');
    expect(verdict).toMatch(/^The guard has an error: /);
    expect(verdict).toContain(message);
    expect(await reader.attribute('guard', 'aria-invalid')).toBe('true');
    const marked = await reader.page.$$eval(
      '#guard .cm-line',
      (lines) => lines.findIndex((one) => one.matches('.faulty')) + 1,
    );
    expect(marked).toBe(line ?? 0);
  });

  test.each([
    [' ', 'it is empty'],
    ['[1', 'it ends too early at line 1, column 3'],
    ['[\n1,\n]', 'a trailing comma at line 2, column 2'],
    ['{\r\n“a”: 1}', 'line 2, column 1. “ is a curly quote'],
    ['[1,\u00A02]', 'invisible character (U+00A0)'],
    ['[–1]', 'type a minus'],
    ['{ a: 1 }', 'double quotes around each key'],
    ["['a']", 'JSON needs double quotes'],
    ['[NaN]', 'JSON has no NaN'],
  ])('says what is wrong with the JSON %j, and still shows the type', async (json, message) => {
    const verdict = await reader.check('areNumbers', json);
    expect(verdict).toMatch(/^The JSON has an error: /);
    expect(verdict).toContain(message);
    expect(await reader.text('type')).toBe('number[]');
  });

  test.each(['\uFEFF["“é”"]', '[\r\n"“é”"\r\n]\r\n', '[\r"“é”"]', '```json\n["“é”"]\n```'])(
    'reads the JSON %j',
    async (json) => {
      expect(await reader.check("tupleOf([literal('“é”')])", json)).toBe('Passes');
    },
  );

  test('says why a guard has no schema', async () => {
    await reader.check('isDate', '1');
    expect(await reader.text('schema-note')).toContain('cannot say Date');
    expect(reader.errors).toEqual([]);
  });
});
