// What a user sees in an editor, through the language service. All cases share one file, a line each.
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const FILE = resolve('.cache/editor.ts');
const HEAD = `import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import 'narrowly/filter';
const isUser = n.objectOf({ id: n.isInteger, nick: n.optional(n.isString), pets: n.arrayOf(n.strictObjectOf({ name: n.isEmail })) });
interface Row { id: number; nick?: string }
`;
const USER = '{ id: number; nick?: string | undefined; pets: { name: string; }[]; }';

const HOVERS = [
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
  ['n.objectOf({ name: n.isString })', 'n.Guard<{ name: string; }>'],
  ['n.arrayOf(n.isEmail)', 'n.Refinement<string[]>'],
  ['n.objectOf({ id: n.isInteger })', 'n.ObjectRefinement<{ id: number; }, "id">'],
  ['n.isString', 'n.Guard<string>'],
  ['n.isArray', 'n.ArrayGuard<unknown>'],
  ['n.isPlainObject', 'n.PlainObjectPredicate'],
  ['n.arrayOf(n.isUnion(n.isString, n.isNull))', 'n.ArrayGuard<string | null>'],
  ['(["a", null] as const).filter(n.isString)', '"a"[]'],
  ['([] as (Row | string)[]).filter(n.isObject)', 'Row[]'],
  ['([] as (Row | Date)[]).filter(n.hasKey("id"))', 'Row[]'],
  ['([] as (string | Date)[]).filter(n.not(n.isString))', 'Date[]'],
  ['(x: string | null) => n.isString(x) && x', '(x: string | null) => string | false'],
  // TypeScript 5.0 cannot call these on a union of arrays, so they are not among the tests of types.
  ['([] as string[] | number[]).filter((item) => item)', '(string | number)[]'],
  ['([] as "a"[] | 1[]).filter(n.isString)', '"a"[]'],
  [
    '(xs: string[] | 1[]) => xs.every((x) => x) || xs',
    '(xs: string[] | 1[]) => true | string[] | 1[]',
  ],
  ['(x: string) => n.isEmail(x) && x', '(x: string) => string | false'],
];

const GUARD = 'each key takes a guard: a rule goes inside refine(guard, rule)';

const ERRORS = [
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
  ['n.objectOf({ id: c.toInteger })', 'id', 'a converter inside toObjectOf'],
  ['n.objectOf<{ id: number }>({ id: c.toInteger })', 'id', 'a converter goes inside toObjectOf'],
  ['n.objectOf<{ rows: Row[] }>({ rows: n.isArray })', 'rows', 'such as arrayOf(guard)'],
  [
    'c.toObjectOf<Row>({ id: c.toText, nick: c.toText })',
    'id',
    'a converter or a guard of its type',
  ],
];

const hoverLine = (code) => `{ const it = ${code}; }`;
const COMPLETION = 'declare const x: n.Infer<typeof isUser> | null; if (isUser(x)) x.';
const CASES = [
  HEAD,
  ...HOVERS.map(([code]) => hoverLine(code)),
  ...ERRORS.map(([code]) => `${code};`),
  COMPLETION,
].join('\n');

let text = CASES;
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

test.each(HOVERS)('the hover of %s', (code, type) => {
  const position = CASES.indexOf(hoverLine(code)) + '{ const i'.length;
  const { displayParts } = service.getQuickInfoAtPosition(FILE, position);
  expect(ts.displayPartsToString(displayParts).replace(/\s+/g, ' ')).toBe(`const it: ${type}`);
});

test('completions in a true branch show the keys and no mark', () => {
  const { entries } = service.getCompletionsAtPosition(FILE, CASES.length, {});
  expect(entries.map(({ name }) => name)).toEqual(['id', 'nick', 'pets']);
});

test.each(ERRORS)('the error of %s', (code, place, words) => {
  const from = CASES.indexOf(`\n${code};`);
  const errors = service
    .getSemanticDiagnostics(FILE)
    .filter(({ start }) => start > from && start <= from + code.length);
  expect(errors.map(({ start, length }) => CASES.slice(start, start + length))).toEqual([place]);
  expect(ts.flattenDiagnosticMessageText(errors[0].messageText, '\n')).toContain(words);
});

/** The compiler's work on a `match` with a case for each of `count` members. */
function workOf(count, member, guard) {
  const tags = Array.from({ length: count }, (_, index) => `'tag${index}'`);
  const cases = tags.map(
    (tag) => `.when(${guard(tag)}, (found) => found satisfies ${member(tag)})`,
  );
  text = `import * as n from 'narrowly';
    declare const value: ${tags.map(member).join(' | ')};
    n.match(value)${cases.join('')}.exhaustive();`;
  const errors = service.getSemanticDiagnostics(FILE);
  const work = service.getProgram().getInstantiationCount();
  text = CASES;
  expect(errors).toEqual([]);
  return work;
}

test.each([
  [
    'tagged objects',
    (tag) => `{ kind: ${tag}; size: number }`,
    (tag) => `n.objectOf({ kind: n.literal(${tag}) })`,
  ],
  ['strings', (tag) => tag, (tag) => `n.literal(${tag})`],
])('the work on a match of %s grows about as its cases do', (_, member, guard) => {
  // A quadratic one would take 16 times as much.
  expect(workOf(100, member, guard) / workOf(25, member, guard)).toBeLessThan(7);
});
