import { GuardError } from '../../../core/guard-error.js';
import type { PredicateName } from '../../../core/internal/predicate-name.js';
import { globalNamed } from '../../../predicates/internal/built-in.js';

/** An instance of a global class, or `undefined` where this runtime lacks it. */
export function newGlobal(name: string, ...args: unknown[]): unknown {
  const Class = globalNamed<new (...args: unknown[]) => unknown>(name);
  return Class && new Class(...args);
}

function* generator(): Generator<never> {}
async function* asyncGenerator(): AsyncGenerator<never> {}

function argumentsObject(): IArguments {
  // eslint-disable-next-line prefer-rest-params -- it exists to be of its kind
  return arguments;
}

/** Makes a new value that passes each predicate. No value passes `never`. */
export const PREDICATE_SAMPLES: Readonly<Record<PredicateName, () => unknown>> = {
  never: () => undefined,
  undefined: () => undefined,
  null: () => null,
  'null or undefined': () => null,
  unknown: () => 'a',
  'defined value': () => 'a',
  'non-null value': () => 'a',
  'non-nullish value': () => 'a',
  'truthy value': () => 'a',
  'falsy value': () => '',
  'empty value': () => '',
  'JSON value': () => 'a',
  primitive: () => 'a',
  'property key': () => 'a',
  symbol: () => Symbol(),
  boolean: () => true,
  true: () => true,
  false: () => false,

  number: () => 0,
  'finite number': () => 0,
  integer: () => 0,
  'safe integer': () => 0,
  'non-negative number': () => 0,
  'positive number': () => 1,
  'positive integer': () => 1,
  'negative number': () => -1,
  'non-zero number': () => -1,
  'number with a fraction': () => -0.5,
  NaN: () => NaN,
  bigint: () => BigInt(0),
  'positive bigint': () => BigInt(1),
  'negative bigint': () => BigInt(-1),

  string: () => 'a',
  'empty string': () => '',
  'non-empty string': () => 'a',
  'blank string': () => '',
  'non-blank string': () => 'a',
  'numeric string': () => '1',
  'boolean string': () => 'true',
  'JSON string': () => '1',
  'base64 string': () => '',
  'email address': () => 'user@example.com',
  'internet email address': () => 'user@example.com',
  URL: () => 'https://example.com',
  'HTTP URL': () => 'https://example.com',
  'internet URL': () => 'https://example.com',
  'ISO date': () => '2000-01-01',
  'ISO time': () => '00:00:00Z',
  'local time': () => '00:00',
  'ISO date-time': () => '2000-01-01T00:00:00Z',
  'IPv4 address': () => '192.0.2.1',
  'IPv6 address': () => '::1',
  UUID: () => '00000000-0000-4000-8000-000000000000',
  GUID: () => '00000000-0000-4000-8000-000000000000',

  array: () => [],
  'empty array': () => [],
  'non-empty array': () => ['a'],
  'array-like': () => [],
  'arguments object': argumentsObject,
  object: () => ({}),
  'plain object': () => ({}),
  record: () => ({}),
  'empty object': () => ({}),
  'non-empty object': () => ({ a: 'a' }),
  Map: () => new Map(),
  'non-empty Map': () => new Map([['a', 'a']]),
  Set: () => new Set(),
  'non-empty Set': () => new Set(['a']),
  WeakMap: () => new WeakMap(),
  WeakSet: () => new WeakSet(),
  WeakRef: () => newGlobal('WeakRef', Object),
  FormData: () => newGlobal('FormData'),
  URLSearchParams: () => newGlobal('URLSearchParams'),

  Date: () => new Date(0),
  'valid Date': () => new Date(0),
  RegExp: () => /(?:)/,
  Error: () => new Error(),
  'native Error': () => new Error(),
  GuardError: () => new GuardError([]),
  Promise: () => Promise.resolve(),
  thenable: () => Promise.resolve(),
  'thenable object': () => Promise.resolve(),
  Element: () =>
    globalNamed<{ createElement(name: string): unknown }>('document')?.createElement('div'),
  stream: () => ({ pipe() {}, on() {} }),

  'boxed primitive': (): unknown => Object(true),
  'Boolean object': (): unknown => Object(true),
  'Number object': (): unknown => Object(0),
  'String object': (): unknown => Object('a'),
  'Symbol object': (): unknown => Object(Symbol()),
  'BigInt object': (): unknown => Object(BigInt(0)),

  function: () => function () {},
  'ordinary function': () => function () {},
  'async function': () => async () => {},
  'generator function': () => generator,
  'async generator function': () => asyncGenerator,
  class: () => class {},

  iterable: () => 'a',
  iterator: generator,
  generator,
  'async iterable': asyncGenerator,
  'async generator': asyncGenerator,
  'Map iterator': () => new Map().keys(),
  'Set iterator': () => new Set().keys(),

  ArrayBuffer: () => new ArrayBuffer(0),
  'ArrayBuffer or SharedArrayBuffer': () => new ArrayBuffer(0),
  SharedArrayBuffer: () => newGlobal('SharedArrayBuffer', 0),
  'ArrayBuffer view': () => new Uint8Array(),
  'typed array': () => new Uint8Array(),
  DataView: () => new DataView(new ArrayBuffer(0)),
  Int8Array: () => new Int8Array(),
  Uint8Array: () => new Uint8Array(),
  Uint8ClampedArray: () => new Uint8ClampedArray(),
  Int16Array: () => new Int16Array(),
  Uint16Array: () => new Uint16Array(),
  Int32Array: () => new Int32Array(),
  Uint32Array: () => new Uint32Array(),
  Float16Array: () => newGlobal('Float16Array'),
  Float32Array: () => new Float32Array(),
  Float64Array: () => new Float64Array(),
  BigInt64Array: () => new BigInt64Array(),
  BigUint64Array: () => new BigUint64Array(),
  Buffer: () => globalNamed<{ alloc(size: number): unknown }>('Buffer')?.alloc(0),
  Blob: () => newGlobal('Blob'),
  File: () => newGlobal('File', [], 'a'),
};
