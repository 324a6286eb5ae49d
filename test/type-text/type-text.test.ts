import fc from 'fast-check';
import * as n from 'narrowly';
import { checkType, guardFrom } from 'narrowly/type-text';
import { describe, expect, test } from 'vitest';
import { scaled } from '../support/effort.js';
import { thrownBy } from '../support/helpers.js';

const answers = (guard, good, bad) =>
  expect([good.map(guard), bad.map(guard)]).toEqual([good.map(() => true), bad.map(() => false)]);

const TYPES = [
  ['string | null', ['', null], [1, undefined]],
  ['| bigint | symbol | void', [1n, Symbol(), undefined], [1]],
  ['object', [{}, [], () => 1], [null, 'a']],
  ["'a' | ((string | null) & {})", ['a', 'b'], [null, {}]],
  ['Date[]', [[new Date()]], [['2020']]],
  [
    `'a' | "b" | \`c\` | -1.5e-3 | 0x10 | 1_000 | -2n | true`,
    ['a', 'b', 'c', -0.0015, 16, 1000, -2n, true],
    ['d', 2, false],
  ],
  [String.raw`'it\'s\n\x41\u00e9\u{1F600}\\'`, ["it's\nAé😀\\"], ["it's"]],
  [
    '{ id: string; tags?: string[] }',
    [{ id: '' }, { id: '', tags: undefined, x: 1 }],
    [{}, { id: '', tags: [1] }],
  ],
  ['{ a: string | undefined }', [{ a: undefined }], [{}]],
  [
    `{ 'x-y': 1, 2: 2\n größe: 3; readonly a: 4; readonly?: 5 }`,
    [{ 'x-y': 1, 2: 2, größe: 3, a: 4 }],
    [{ 'x-y': 1 }],
  ],
  ['{ __proto__: string }', [JSON.parse('{"__proto__":""}')], [{}]],
  ['{ [key: string]: number }', [{}, { a: 1 }], [{ a: '' }, [1], new Map()]],
  ['{ id: 1; readonly [key: string]: number }', [{ id: 1, a: 2 }], [{ id: 1, a: '' }]],
  ['{ [index: number]: string }', [{ 1: '' }], [{ a: '' }, { 1: 1 }]],
  ["Record<'a' | 'b', number>", [{ a: 1, b: 2 }], [{ a: 1 }]],
  ["Partial<Record<'a' | 'b', number>>", [{ a: 1 }], [{ a: '' }]],
  ["Record<number | 'a', string>", [{ a: 'x' }, { a: 'x', 1: 'y' }], [{}, { a: 'x', 1: 1 }]],
  ["Record<string | 'a', 1>", [{}, { a: 1, b: 1 }], [{ b: 2 }]],
  ["Record<number | symbol | 2 | '3', 1>", [{ 3: 1 }, { 3: 1, 4: 1 }], [{ 2: 1 }]],
  ["Partial<Record<number | 'a', 1>>", [{}, { a: undefined, 1: 1 }], [{ a: 2 }]],
  ['Partial<{ a: 1 } & { b: 2 }>', [{}, { b: 2 }], [{ a: 2 }]],
  ['{\n  id: 1\n  [key: string]: number\n}', [{ id: 1, a: 2 }], [{ id: 1, a: '' }]],
  ['{ a: 1[] // one\n [key: string]: 1\n[] }', [{ a: [1], b: [] }], [{ a: [1], b: 1 }]],
  ['Array<Array<number>>', [[[1]]], [[1]]],
  ['readonly (string | number)[]', [['', 1]], ['', [null]]],
  ['ReadonlyMap<string, Set<1>>', [new Map([['', new Set([1])]])], [new Map([['', [1]]])]],
  ['[string, number?, ...boolean[]]', [[''], ['', 1, true, false]], [[], ['', 1, 1]]],
  ['[x: number, y?: number, ]', [[1], [1, 2]], [[1, 2, 3]]],
  ['{ a: 1 } & { b: 2 } | null', [{ a: 1, b: 2 }, null], [{ a: 1 }]],
  ['\uFEFF{ // one\r\n a: /* two */ "//" };', [{ a: '//' }], [{}]],
];

test.each(TYPES)('%s', (text, good, bad) => answers(guardFrom(text), good, bad));

test('a name in scope stands for its guard', () => {
  const isTree = guardFrom('{ id: Date; kids: Tree[]; note: Note }', {
    Tree: n.lazy(() => isTree),
    Date: n.isIsoDate,
    Note: n.optional(n.isString),
  });
  const leaf = { id: '2024-02-29', kids: [], note: undefined };
  answers(isTree, [{ ...leaf, kids: [leaf] }], [{ id: leaf.id, kids: [] }]);
  answers(guardFrom('{ a: Note | 1 }', { Note: n.optional(n.isString) }), [{ a: 1 }], [{}]);
  expect(n.explain({ ...leaf, kids: [{ ...leaf, id: '' }] }, isTree)[0].path).toEqual([
    'kids',
    0,
    'id',
  ]);
});

test('casualBoolean lets 0 and 1 pass', () => {
  const guard = guardFrom('[boolean, true?]', {}, { casualBoolean: true });
  answers(guard, [[0, 1], [1], [false, true]], [[2], ['1'], [1, 0]]);
  expect(guardFrom('boolean')(1)).toBe(false);
});

describe('strict', () => {
  const scope = {
    Base: n.strictObjectOf({ a: n.isNumber }),
    Late: n.lazy(() => scope.Base),
    Low: n.nullable(n.refine(n.strictObjectOf({ a: n.isNumber }), ({ a }) => a < 2)),
    Plain: n.isPlainObject,
  };
  test.each([
    ['{ a: { b: 1 } }', [{ a: { b: 1 } }], [{ a: { b: 1, c: 1 } }]],
    ['{ a: 1 } & { b?: 2 }', [{ a: 1, b: 2 }, { a: 1 }], [{ a: 1, c: 3 }, { b: 2 }]],
    ['{ a?: number } & { a: 1 }', [{ a: 1 }], [{}, { a: 2 }, { a: undefined }]],
    ['({ a: 1 } | { b: 1 }) & { c: 1 }', [{ a: 1, c: 1 }], [{ a: 1, b: 1, c: 1 }]],
    ['{ p?: { a: 1 }[] } & { p?: { b: 1 }[] }', [{}, { p: [{ a: 1, b: 1 }] }], [{ p: [{ a: 1 }] }]],
    ['{ a: 1 } & Record<string, number>', [{ a: 1, b: 2 }], [{ a: 1, b: '' }]],
    ['Base & { b: 1 }', [{ a: 1, b: 1 }], [{ a: 1, b: 1, c: 1 }]],
    ['Low & { b: 1 }', [{ a: 1, b: 1 }], [{ a: 2, b: 1 }, null]],
    ['Plain & { a: 1 } & { b: 1 }', [{ a: 1, b: 1 }], [{ a: 1, b: 1, c: 1 }]],
    ['Late & { b: 1 }', [{ a: 1, b: 1 }], [{ b: 1 }]],
  ])('%s', (text, good, bad) => answers(guardFrom(text, scope, { strict: true }), good, bad));

  test('an intersection of unions cannot multiply without end', () => {
    const text = Array.from({ length: 40 }, (_, at) => `({ a${at}: 1 } | { b${at}: 1 })`).join('&');
    expect(() => guardFrom(text, {}, { strict: true })).toThrow('Expected fewer members');
  });
});

test.each([
  ['', 'a type', 1, 1],
  ['{\r\n  id string }', '":"', 2, 6],
  ['{ a: 1;', 'a key or "}"', 1, 8],
  ['{ a: 1 b: 2 }', '";" or "}"', 1, 8],
  ['{ a: 1, a: 2 }', 'a new key', 1, 9],
  ['{ a: User }', 'User to be in scope', 1, 6],
  ['constructor', 'constructor to be in scope', 1, 1],
  ['string number', 'the end', 1, 8],
  ['"open', 'a type', 1, 1],
  ['`a${string}`', 'a type', 1, 1],
  ['1 /* open', 'the end', 1, 3],
  ['Record<string>', '","', 1, 14],
  ['[1?, 2]', '"?"', 1, 7],
  ['[...1]', 'an array', 1, 5],
  ['Partial<1>', 'an object type in Partial', 1, 1],
  ['{ a: 1; [k: number]: 1 }', 'a string index beside keys', 1, 9],
])('%j is a syntax error', (text, expected, line, column) => {
  const error = thrownBy(() => guardFrom(text));
  expect(error).toBeInstanceOf(SyntaxError);
  expect({ ...error, message: error.message }).toEqual({
    message: `Expected ${expected} at line ${line}, column ${column}`,
    line,
    column,
  });
});

test('text that is too long or too deep is refused', () => {
  expect(() => guardFrom(`1${' '.repeat(1e6)}`)).toThrow('at most 1 MB');
  expect(guardFrom(`'${'a'.repeat(999_000)}' ${' '.repeat(900)}`)('a')).toBe(false);
  expect(() => guardFrom('1|'.repeat(400_000))).toThrow('fewer members');
  for (const wrap of [
    (levels) => `${'('.repeat(levels)}1${')'.repeat(levels)}`,
    (levels) => `${'{a:'.repeat(levels)}1${'}'.repeat(levels)}`,
    (levels) => `1${'[]'.repeat(levels)}`,
    (levels) => `[1${'[]'.repeat(99)}]${'[]'.repeat(levels - 100)}`,
  ]) {
    expect(guardFrom(wrap(200))(null)).toBe(false);
    expect(() => guardFrom(wrap(201))).toThrow('at most 200 levels');
    expect(() => guardFrom(wrap(100_000))).toThrow('at most 200 levels');
  }
});

test('deeply nested unions are read', () => {
  const level = (at) => Array.from({ length: 30 }, (_, index) => `'${at}_${index}'`).join('|');
  const text = Array.from({ length: 190 }, (_, at) => level(at)).reduce((a, b) => `(${a})|${b}`);
  answers(guardFrom(text), ['0_0', '189_29'], ['190_0']);
});

test('misuse names its cause', () => {
  expect(() => guardFrom(1)).toThrow('guardFrom needs a string, got number');
  expect(() => guardFrom('{}', { strict: true })).toThrow('options come third');
});

test('checkType returns the value, or throws with status 400', () => {
  const value = { id: 1, more: 1 };
  expect(checkType(value, '{ id: Id }', { scope: { Id: n.isInteger } })).toBe(value);
  const error = thrownBy(() => checkType(value, '{ id: number }', { strict: true, label: 'body' }));
  expect(n.isGuardError(error)).toBe(true);
  expect(error).toMatchObject({
    status: 400,
    message: 'Expected nothing at body.more, got number',
  });
  expect(thrownBy(() => checkType(1, 'string', { status: 422 })).statusCode).toBe(422);
});

test('mutated text gives a guard or a syntax error with its place', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'{}[]()<>|&?:;,.\'"`\\/*-0n\n', '...', 'Record<', 'Partial<', ''),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(70), fc.nat(3), piece), { maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...TYPES), edits, fc.boolean(), ([source, good], list, strict) => {
      const text = list.reduce(
        (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
        source,
      );
      let guard;
      try {
        guard = guardFrom(text, {}, { strict });
      } catch (error) {
        return (
          error instanceof SyntaxError &&
          /^Expected .+ at line \d+, column \d+$/.test(error.message)
        );
      }
      return good.map(guard).every(n.isBoolean);
    }),
    { seed: 1, numRuns: scaled(10_000) },
  );
});
