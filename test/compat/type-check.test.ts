import { execFileSync } from 'node:child_process';
import { PassThrough } from 'node:stream';
import * as root from 'narrowly';
import * as compat from 'narrowly/compat/type-check';
import { getTypeOf, isOfType } from 'narrowly/compat/type-check';
import { type } from 'narrowly/compat/type-check/as-object';
import { expect, test } from 'vitest';
import { foreign, local } from '../support/helpers.js';

const COUNTED =
  'Array BigInt Boolean Buffer Date Error FilledArray Float Function Integer Map NaN Number Object PlainObject Primitive Promise Set Stream String Symbol ValidDate WeakMap WeakSet';
const PAIRS = [
  ...COUNTED.split(' ').map((name) => [name, `${name}s`]),
  ...'False Finite Null NullOrUndefined True Undefined'.split(' ').map((name) => [name, name]),
  ['RegEx', 'RegExes'],
];
const IN_ROOT = {
  FilledArray: 'NonEmptyArray',
  Integer: 'SafeInteger',
  Number: 'Finite',
  PlainObject: 'Record',
  NullOrUndefined: 'Nullish',
  RegEx: 'RegExp',
};

test.each(PAIRS)('is%s and are%s', (one, many) => {
  const are = compat[`are${many}`];
  for (const [, source, value] of [...local, ...foreign]) {
    const expected = root[`is${IN_ROOT[one] ?? one}`](value);
    expect([compat[`is${one}`](value), are([value, value])], source).toEqual([expected, expected]);
  }
  expect([are([]), are('a'), root.explain([], are)[0].code]).toEqual([false, false, 'failed_rule']);
});

test('its habits', () => {
  expect([
    compat.isNumber(Infinity),
    compat.isInteger(2 ** 53),
    compat.isEqual(NaN, NaN),
  ]).not.toContain(true);
  expect([
    compat.areEqual([], 1),
    compat.areOfType([], 'string'),
    compat.areOneOfType([], ['string']),
    compat.areEqual([1, 2], 1),
  ]).not.toContain(true);
  expect([
    compat.isPlainObject(new (class {})()),
    compat.isEqual(0, -0),
    compat.areEqual([1, 1], 1),
    compat.areOfType([1], 'integer'),
    compat.areOneOfType([1.5, null], ['float', 'null']),
  ]).not.toContain(false);
});

test.each([
  [1, 'number'],
  [-Infinity, 'nan'],
  [NaN, 'nan'],
  [1n, 'bigint'],
  [null, 'null'],
  [async () => {}, 'function'],
  [[], 'array'],
  [/a/, 'regExp'],
  [new Uint8Array(), 'uint8Array'],
  [new WeakMap(), 'weakMap'],
  [Math, 'math'],
  [new (class {})(), 'object'],
  ...['Map', 'String', 'Uint8Array', 'Function', 'regexp'].map((tag) => [
    { [Symbol.toStringTag]: tag },
    'object',
  ]),
])('getTypeOf, case %#', (value, name) => {
  expect([
    getTypeOf(value),
    isOfType(value, name),
    isOfType(value, name.toLowerCase()),
    isOfType(value, 'date'),
  ]).toEqual([name, true, true, false]);
});

test('isOfType knows more names than getTypeOf gives', () => {
  expect([
    isOfType(1n, 'bigInt'),
    isOfType(Buffer.alloc(0), 'buffer'),
    isOfType(new PassThrough(), 'stream'),
  ]).not.toContain(false);
  expect([isOfType(Object('a'), 'string'), isOfType(2 ** 53, 'integer')]).not.toContain(true);
});

test('a web stream is a stream, in every form', () => {
  const answersFor = (value) => [
    compat.isStream(value),
    compat.areStreams([value]),
    isOfType(value, 'stream'),
    type.isStream(value),
  ];
  for (const stream of [new ReadableStream(), new WritableStream(), new PassThrough()]) {
    expect(answersFor(stream)).not.toContain(false);
    compat.assertIsStream(stream);
  }
  for (const other of [new TransformStream(), { [Symbol.toStringTag]: 'ReadableStream' }, null]) {
    expect(answersFor(other)).not.toContain(true);
    expect(() => compat.assertIsStream(other)).toThrow('Expected stream');
  }
});

test('as-object and register-global', () => {
  expect([type === compat.type, Object.isFrozen(type), type.areStrings([])]).toEqual([
    true,
    true,
    false,
  ]);
  const script = `require('narrowly/compat/type-check/register-global');
    console.log(isNaN('a'), isFinite('1'), isRegEx(/a/), isNumber(NaN), type.isNaN('a'), Object.keys(globalThis).includes('type'))`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toBe(
    'true true true false false false\n',
  );
});
