/**
 * Typed values, as source text. Each group becomes one union, so no type in a group holds another:
 * it would hide the loss of the narrower one. An empty collection stands only where no other member of
 * its family does, since it is a value of them all.
 */
export const GROUPS = [
  {
    string: [
      "''",
      "' '",
      "'a'",
      "'1'",
      "'true'",
      "'ops@example.org'",
      "'https://example.org'",
      "'2024-03-05'",
      "'::1'",
    ],
    number: ['0', '1', '-1', '1.5', 'NaN', 'Infinity'],
    bigint: ['0n', '1n', '-1n'],
    true: ['true'],
    false: ['false'],
    symbol: ['Symbol()'],
    null: ['null'],
    undefined: ['undefined'],
  },
  {
    "'a'": ["'a'"],
    "''": ["''"],
    "'ops@example.org'": ["'ops@example.org'"],
    0: ['0'],
    1: ['1'],
    1.5: ['1.5'],
    '{ id: number }': ['{ id: 1 }', 'Object.create({ id: 1 })', 'new (class { id = 1 })()'],
    '[number, number]': ['[1, 2]', '[1.5, 2]'],
    'readonly string[]': ["['a']", "['ops@example.org']"],
    'ReadonlyMap<string, 1>': ['new Map()', "new Map([['a', 1]])"],
    'ReadonlySet<string>': ['new Set()', "new Set(['a'])"],
  },
  {
    'number[]': ['[]', '[1]', '[1.5]'],
    'Map<string, number>': ['new Map()', "new Map([['a', 1]])"],
    'Set<number>': ['new Set()', 'new Set([1])'],
    Date: ['new Date(0)', 'new Date(NaN)'],
    RegExp: ['/a/'],
    Error: ['new Error()', 'new TypeError()', 'new (class extends Error {})()'],
    'Promise<number>': ['Promise.resolve(1)'],
    Uint8Array: ['new Uint8Array(1)', 'Buffer.alloc(1)'],
    ArrayBuffer: ['new ArrayBuffer(1)'],
    Point: ['{ x: 1 }', 'new (class { x = 1 })()'],
    '{ id: number }': ['{ id: 1 }'],
  },
  {
    '((a: number) => Promise<number>)': ['async () => 1', '() => Promise.resolve(1)'],
    '(() => Generator<number>)': ['function* () {}', '() => (function* () {})()'],
    '(new (a: number) => Point)': ['class {}', 'function () {}'],
    'Generator<number>': ['(function* () {})()'],
    'AsyncGenerator<number>': ['(async function* () {})()'],
    'Record<string, number>': ['{}', '{ a: 1 }', 'Object.create(null)'],
    null: ['null'],
  },
].map((group) => Object.entries(group));

/** What goes inside the composers. */
export const INNER = Object.entries({
  string: ["''", "'a'", "'ops@example.org'"],
  number: ['1', '1.5'],
  null: ['null'],
  undefined: ['undefined'],
  Date: ['new Date(0)', 'new Date(NaN)'],
});
