/**
 * Sample values as source text, so that any realm can make its own: this one, `node:vm`, an iframe.
 * A predicate's row in `accepts.ts` names the groups that it passes; all others must fail.
 */
export const SAMPLES = {
  undefined: ['undefined'],
  null: ['null'],
  true: ['true'],
  false: ['false'],
  symbol: ['Symbol("s")', 'Symbol.iterator'],
  'bigint.zero': ['0n'],
  'bigint.positive': ['1n', '2n ** 70n'],
  'bigint.negative': ['-1n'],
  'number.nan': ['NaN'],
  'number.zero': ['0', '-0'],
  'number.positive.safe': ['1', '2 ** 31', '2 ** 53 - 1'],
  'number.positive.unsafe': ['2 ** 53', '1e300'],
  'number.positive.float': ['1.5', '5e-324'],
  'number.positive.infinite': ['Infinity'],
  'number.negative.safe': ['-1'],
  'number.negative.float': ['-0.5'],
  'number.negative.infinite': ['-Infinity'],
  'string.empty': ['""'],
  'string.blank': ['" "', '"\\t"', '"\\u00a0\\n"'],
  'string.text.other': ['"hello"', '"0x10"', '"Infinity"', '"TRUE!"', '"1,5"', '"/a/b"', '"."'],
  'string.text.numeric': ['"+1"', '".5"', '"007"'],
  'string.text.numericJson': ['"1"', '"-1.5e3"'],
  'string.text.boolean': ['"false"'],
  'string.text.json': ['"[1]"', '" 1"', '"1e999"'],
  'string.text.email': ['"ops+ci@mx1.my-team.example.org"'],
  'string.text.url': ['"javascript:0"', '"ftp://example.org"'],
  'string.text.httpUrl': ['"https://example.org/a?b#c"', '"HTTP://EXAMPLE.ORG"'],
  'string.text.uuid': ['"3f2b8c1e-7a4d-4e9b-9c55-0d6e1f2a3b4c"'],
  'string.text.date': ['"2024-02-29"'],
  'string.text.time': ['"08:30:00Z"'],
  'string.text.dateTime': ['"2024-02-29T08:30:00.5+01:00"'],
  'string.text.ipv4': ['"192.0.2.1"'],
  'string.text.ipv6': ['"2001:db8::1"'],
  'string.text.base64': ['"aGk="'],
  'function.plain': [
    '() => 1',
    '(function Point() {})',
    '({ class() {} }).class',
    'Map',
    'Object.assign(() => 1, { [Symbol.toStringTag]: "AsyncFunction" })',
  ],
  'function.async': ['async () => 1', '(async function () {}).bind(null)'],
  'function.generator': ['(function* () {})'],
  'function.asyncGenerator': ['(async function* () {})'],
  'function.class': ['(class{})', '(class A extends Map { static toString() { return ""; } })'],
  'object.record.plain.empty': ['({})', 'Object.create(null)'],
  'object.record.plain.json': ['({ a: [1, null] })', '({ constructor: 7 })', '({ length: 0 })', 'JSON.parse(\'{"__proto__":1}\')'],
  'object.record.plain.other': ['({ a: undefined })', '({ name: "Error", message() {} })'],
  'object.record.plain.thenable': ['({ then() {} })'],
  'object.record.plain.iterator': ['({ next() {} })'],
  'object.record.plain.stream': ['({ pipe() {}, on() {} })'],
  'object.record.instance.empty': ['new (class {})()', 'Object.create({ a: 1 })'],
  'object.record.instance.filled': ['new (class { a = 1 })()'],
  'object.namespace': ['Math', 'JSON'],
  'object.spoof': [
    ...['Map', 'Set', 'WeakMap', 'WeakSet', 'WeakRef', 'Date', 'RegExp', 'Error', 'DOMException', 'Promise', 'Arguments', 'String', 'Number', 'Boolean', 'BigInt', 'Symbol', 'Array', 'ArrayBuffer', 'SharedArrayBuffer', 'DataView', 'Uint8Array', 'Generator', 'Map Iterator'].map((tag) => `({ [Symbol.toStringTag]: "${tag}" })`),
    'new (class Map { get [Symbol.toStringTag]() { return "Map"; } })()',
  ],
  'object.arguments': ['(function () { return arguments; })(1)'],
  'object.array.empty': ['[]'],
  'object.array.json': ['[1]', '["a", [true]]'],
  'object.array.other': ['[undefined]', 'new Array(2)', '[NaN]'],
  'object.date.valid': ['new Date(0)', 'new (class extends Date { [Symbol.toStringTag] = "Day" })(0)'],
  'object.date.invalid': ['new Date(NaN)'],
  'object.regExp': ['/a/g'],
  'object.error': ['new Error()', 'new TypeError()', 'new (class extends Error { [Symbol.toStringTag] = "Oops" })()'],
  'object.promise': ['Promise.resolve()', '(class extends Promise { [Symbol.toStringTag] = "Task" }).resolve()'],
  'object.map': ['new Map()', 'new (class extends Map { get [Symbol.toStringTag]() { return "Cache"; } })()'],
  'object.set': ['new Set([1])'],
  'object.weakMap': ['new WeakMap()'],
  'object.weakSet': ['new WeakSet()'],
  'object.weakRef': ['new WeakRef(Math)'],
  'object.boxed.string': ['Object("a")'],
  'object.boxed.number': ['Object(1)'],
  'object.boxed.boolean': ['Object(false)'],
  'object.boxed.bigint': ['Object(1n)'],
  'object.boxed.symbol': ['Object(Symbol())'],
  'object.iterator.array': ['[].values()'],
  'object.iterator.generator': ['(function* () {})()'],
  'object.iterator.map': ['new Map().keys()', 'new Map().entries()'],
  'object.iterator.set': ['new Set().values()'],
  'object.asyncGenerator': ['(async function* () {})()'],
  'object.arrayBuffer': ['new ArrayBuffer(1)'],
  'object.sharedArrayBuffer': ['new SharedArrayBuffer(1)'],
  'object.dataView': ['new DataView(new ArrayBuffer(1))'],
  ...Object.fromEntries(
    ['Int8', 'Uint8', 'Uint8Clamped', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float16', 'Float32', 'Float64', 'BigInt64', 'BigUint64'].map((kind) => [`object.typed.${kind}`, [`new ${kind}Array(1)`]]),
  ),
  'object.typed.Uint8.buffer': ['Buffer.from("a")'],
  'object.domException': ['new DOMException("a")'],
};

/** A script that gives `[group, source, value]` for each sample whose globals the realm has. */
export const SAMPLES_SCRIPT = `[${Object.entries(SAMPLES)
  .flatMap(([group, sources]) => sources.map((source) => `[${JSON.stringify(group)}, ${JSON.stringify(source)}, () => ${source}]`))
  .join(',\n')}].flatMap(([group, source, make]) => {
  try {
    return [[group, source, make()]];
  } catch (error) {
    if (error.name === 'ReferenceError') return [];
    throw error;
  }
})`;
