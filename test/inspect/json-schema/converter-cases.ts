// Random converters and guards, of the kinds that decide what becomes of a missing key.
import fc from 'fast-check';

const call = (name, parts, ...args) => ({
  make: (n) => n[name](...parts.map((part) => part.make(n)), ...args),
  text: `${name}(${[...parts.map(({ text }) => text), ...args.map((arg) => fc.stringify(arg))].join(', ')})`,
});
const written = (make) => ({ make, text: String(make) });
const named = (name) => ({ make: (n) => n[name], text: name });
const listOf = (parts) => ({
  make: (n) => parts.map((part) => part.make(n)),
  text: `[${parts.map(({ text }) => text).join(', ')}]`,
});
const shapeOf = (parts) => ({
  make: (n) => Object.fromEntries(parts.map((part, index) => ['abc'[index], part.make(n)])),
  text: `{ ${parts.map(({ text }, index) => `${'abc'[index]}: ${text}`).join(', ')} }`,
});
const lazyOf = (name, part) => ({
  make(n) {
    const inner = part.make(n);
    return n[name](() => inner);
  },
  text: `${name}(() => ${part.text})`,
});

const GUARDS = [
  ...['isString', 'isBoolean', 'isUnknown', 'isArray', 'isTrue', 'isFalse', 'areStrings'].map(
    named,
  ),
  call('literal', [], true, false),
  call('literal', [], 'x', 1),
  written((n) => n.refine(n.arrayOf(n.isString), n.maxLength(3))),
  written((n) => n.refine(n.arrayOf(n.isString), n.minLength(1))),
];

const CONVERTERS = [
  ...['toInteger', 'toBoolean', 'trimmed', 'toDate', 'toBigInt'].map(named),
  written((n) => n.splitBy(',', n.toInteger)),
  written((n) => n.fromJson(n.isUnknown)),
  written((n) => n.pipe(n.toBoolean, n.isTrue)),
  written((n) => n.pipe(n.toArrayOf(n.toText), n.minLength(1))),
  written((n) => n.pipe(n.toArrayOf(n.toText), n.maxLength(1))),
  written((n) => n.pipe(n.toOptional(n.toText), n.isString)),
  written((n) => n.withDefaultInput(n.toInteger, '1')),
  written((n) =>
    n.pipe(
      n.transform(n.optional(n.isString), (text) => text ?? ''),
      n.isString,
    ),
  ),
];

const few = (part) => fc.array(part, { minLength: 1, maxLength: 2 });
const around = (names, part, ...args) =>
  fc.tuple(fc.constantFrom(...names), part).map(([name, one]) => call(name, [one], ...args));

/** `make(n)` builds a part with the root's and `convert`'s exports, and `text` shows it. */
export const { part: partCase } = fc.letrec((tie) => {
  const [guard, part] = [tie('guard'), tie('part')];
  return {
    guard: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.constantFrom(...GUARDS), weight: 4 },
      around(['optional', 'nullable', 'nonNullable', 'exactOptional', 'arrayOf'], guard),
      around(['objectOf', 'strictObjectOf'], few(guard).map(shapeOf)),
      around(['tupleOf'], few(guard).map(listOf)),
      guard.map((one) => call('recordOf', [named('isString'), one])),
      few(guard).map((members) => call('isUnion', members)),
      guard.map((one) => lazyOf('lazy', one)),
    ),
    part: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: fc.constantFrom(...CONVERTERS), weight: 3 },
      { arbitrary: guard, weight: 3 },
      around(['stripped'], guard),
      around(['toOptional', 'toNullable', 'toArrayOf', 'pipe'], part),
      around(['withDefault', 'withFallback', 'named', 'withMessage'], part, 'Usual'),
      around(['transform'], part, (value) => [value]),
      around(['toObjectOf'], few(part).map(shapeOf)),
      around(['toTupleOf'], few(part).map(listOf)),
      part.map((one) => call('toRecordOf', [named('isString'), one])),
      few(part).map((members) => call('toUnion', members)),
      part.map((one) => lazyOf('toLazy', one)),
    ),
  };
});
