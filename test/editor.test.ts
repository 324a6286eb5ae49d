// What a user sees in an editor, through the language service.
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const FILE = resolve('.cache/editor.ts');
const HEAD = `import * as n from 'narrowly';
import * as c from 'narrowly/convert';
const isUser = n.objectOf({ id: n.isInteger, nick: n.optional(n.isString), pets: n.arrayOf(n.strictObjectOf({ name: n.isEmail })) });
interface Row { id: number; nick?: string }
`;
const USER = '{ id: number; nick?: string | undefined; pets: { name: string; }[]; }';

let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => (resolve(file) === FILE ? text : ''),
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(resolve(file) === FILE ? text : ts.sys.readFile(file)),
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ['lib.es2020.d.ts'],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test.each([
  ['null! as n.Infer<typeof isUser>', USER],
  ['n.parse(0, isUser)', USER],
  ['n.strip(0, isUser)', USER],
  ['[0 as unknown].filter(isUser)', `${USER}[]`],
  ['n.parse(0, n.omit(isUser, ["pets", "nick"]))', '{ id: number; }'],
  ['n.parse(0, n.partial(n.pick(isUser, ["id"])))', '{ id?: number | undefined; }'],
  [
    'n.parse(0, n.extend(isUser, { pets: n.isFinite }))',
    '{ id: number; nick?: string | undefined; pets: number; }',
  ],
  [
    'n.parse(0, n.recordOf(n.isUuid, n.refine(n.isNumber, n.atLeast(0))))',
    'Record<string, number>',
  ],
  ['c.convert(0, c.toObjectOf({ mail: c.pipe(c.trimmed, n.isEmail) }))', '{ mail: string; }'],
  ['n.objectOf({ name: n.isString })', 'n.Predicate<{ name: string; }>'],
  ['n.arrayOf(n.isEmail)', 'n.Refinement<string[]>'],
  ['n.objectOf({ id: n.isInteger })', 'n.ObjectRefinement<{ id: number; }, "id">'],
])('the hover of %s', (code, type) => {
  text = `${HEAD}const it = ${code};`;
  const { displayParts } = service.getQuickInfoAtPosition(FILE, HEAD.length + 'const i'.length);
  expect(ts.displayPartsToString(displayParts).replace(/\s+/g, ' ')).toBe(`const it: ${type}`);
});

test('completions in a true branch show the keys and no mark', () => {
  text = `${HEAD}declare const x: n.Infer<typeof isUser> | null; if (isUser(x)) x.`;
  const { entries } = service.getCompletionsAtPosition(FILE, text.length, {});
  expect(entries.map(({ name }) => name)).toEqual(['id', 'nick', 'pets']);
});

const GUARD = 'each key takes a guard, and a rule goes inside refine(guard, rule)';

test.each([
  ['n.objectOf<Row>({ id: n.isNumber, nick: n.isString })', 'nick', 'wrap its guard in optional()'],
  ['n.objectOf<Row>({ id: n.isInteger, nick: n.isEmail })', 'nick', 'wrap its guard in optional()'],
  [
    'n.strictObjectOf<Row>({ id: n.isNumber, nick: n.isString })',
    'nick',
    'wrap its guard in optional()',
  ],
  [
    'n.objectOf<Row>({ id: n.optional(n.isNumber), nick: n.optional(n.isString) })',
    'id',
    'this key is required',
  ],
  ['n.objectOf({ id: n.isInteger, name: "string" })', 'name', GUARD],
  ['n.objectOf({ id: n.isInteger, name: String }, n.isString)', 'name', GUARD],
  ['n.objectOf({ id: n.isInteger, name: n.minLength(1) })', 'name', GUARD],
  ['n.strictObjectOf({ id: n.isInteger, name: n.minLength(1) })', 'name', GUARD],
  [
    'n.objectOf({ id: n.refine(n.isNumber, n.minLength(1)) })',
    'n.minLength(1)',
    "'number' is not assignable to type '{ readonly length: number; }'",
  ],
  [
    'n.pick(n.refine(isUser, Boolean), ["id"])',
    'n.refine(isUser, Boolean)',
    'derive first and refine afterwards',
  ],
])('the error of %s', (code, place, words) => {
  text = HEAD + code;
  const errors = service.getSemanticDiagnostics(FILE);
  expect(errors.map(({ start, length }) => text.slice(start, start + length))).toEqual([place]);
  expect(ts.flattenDiagnosticMessageText(errors[0].messageText, '\n')).toContain(words);
});
