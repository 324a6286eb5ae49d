import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { createContext, runInContext } from 'node:vm';
import * as n from 'narrowly';
import { expect, test } from 'vitest';
import { isQuick } from '../support/effort.js';
import { ACCEPTS } from '../support/accepts.js';

const BUILT_INS = [
  ['isMap', new Map()],
  ['isSet', new Set()],
  ['isWeakMap', new WeakMap()],
  ['isDate', new Date()],
  ['isRegExp', /a/],
  ['isError', new Error()],
  ['isPromise', Promise.resolve()],
  ['isArray', []],
  ['isUint8Array', new Uint8Array(1)],
  ['isTypedArray', new Uint8Array(1)],
  ['isArrayBuffer', new ArrayBuffer(1)],
  ['isDataView', new DataView(new ArrayBuffer(1))],
  ['isBlob', new Blob([])],
  ['isFile', new File([], 'a')],
  ['isFormData', new FormData()],
  ['isUrlSearchParams', new URLSearchParams()],
];

test.each(BUILT_INS)('%s passes a proxy from this realm', (name, value) => {
  expect(n[name](new Proxy(value, {}))).toBe(true);
});

test('no guard throws on an object that only looks like a built-in', () => {
  const guards = [
    ...ACCEPTS.map(([name]) => n[name]),
    n.setOf(n.isUnknown),
    n.mapOf(n.isUnknown, n.isUnknown),
    n.minSize(0),
    n.atLeast(new Date(0)),
  ];
  for (const [, value] of BUILT_INS) {
    const prototype = Object.getPrototypeOf(value);
    for (const fake of [new Proxy(value, {}), Object.create(prototype), prototype]) {
      for (const guard of guards) expect(guard(fake)).toBeTypeOf('boolean');
    }
  }
});

test('a date with no time of its own is not valid', () => {
  expect(n.isValidDate(new Proxy(new Date(), {}))).toBe(false);
  expect(n.isValidDate(Object.create(Date.prototype))).toBe(false);
});

test('a reactive collection is read through its proxy, and a bare proxy is refused', () => {
  const reactive = (target) =>
    new Proxy(target, {
      get: (_, key) => (typeof target[key] === 'function' ? target[key].bind(target) : target[key]),
    });
  const isTags = n.refine(n.setOf(n.isString), n.minSize(1));
  expect(
    [reactive(new Set(['a'])), reactive(new Set([1])), new Proxy(new Set(['a']), {})].map(isTags),
  ).toEqual([true, false, false]);
  expect(n.isNonEmptySet(reactive(new Set(['a'])))).toBe(true);
  expect(n.isNonEmptyMap(reactive(new Map([['a', 1]])))).toBe(true);
  expect(n.mapOf(n.isString, n.isNumber)(reactive(new Map([['a', 1]])))).toBe(true);
});

test("an exception from the value's own code passes through", () => {
  const boom = () => {
    throw new RangeError('boom');
  };
  const isBox = n.objectOf({ a: n.isNumber });
  const box = Object.defineProperty({}, 'a', { get: boom, enumerable: true });
  expect(() => isBox(box)).toThrow('boom');
  expect(() => n.lazy(() => isBox)(box)).toThrow('boom');
  expect(() => n.setOf(n.isNumber)(Object.assign(new Set(), { [Symbol.iterator]: boom }))).toThrow(
    'boom',
  );
});

test('a real stream is a stream', () => {
  expect([n.isStream(new PassThrough()), n.isStream(new ReadableStream())]).toEqual([true, false]);
});

test.skipIf(isQuick)('a missing global gives false', () => {
  const realm = createContext();
  runInContext('delete globalThis.SharedArrayBuffer; delete globalThis.WeakRef', realm);
  runInContext(readFileSync('dist/index.min.js', 'utf8'), realm);
  const { Narrowly } = realm;
  const values = [
    {},
    { [Symbol.toStringTag]: 'DOMException' },
    'a',
    { name: 'a', size: 1, getAll() {} },
  ];
  for (const name of [
    'isSharedArrayBuffer',
    'isAnyArrayBuffer',
    'isWeakRef',
    'isBuffer',
    'isFloat16Array',
    'isError',
    'isBlob',
    'isFile',
    'isFormData',
    'isUrlSearchParams',
  ])
    expect([name, values.filter(Narrowly[name])]).toEqual([name, []]);
  expect(Narrowly.getTypeOf({})).toBe('object');
});

test('the web classes know what a parsed request holds', async () => {
  const body = new FormData();
  body.append('upload', new Blob(['a']), 'a.txt');
  const form = await new Request('http://localhost/', { method: 'POST', body }).formData();
  expect([n.isFormData(form), n.isBlob(form.get('upload')), n.isFile(form.get('upload'))]).toEqual([
    true,
    true,
    true,
  ]);
});
