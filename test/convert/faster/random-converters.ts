import fc from 'fast-check';
import * as root from 'narrowly';
import * as converters from 'narrowly/convert';

// A case is a converter, its source text for failure reports, and values that it takes or nearly does.

/** The names of the user's functions that have run. */
export const calls = [];

const logged = (name, run) => (value) => (calls.push(name), run(value));

const SYMBOL = Symbol('key');
const keys = fc.constantFrom('a', 'b', 'c', 'd', '0', 'x-y', 'toString', '__proto__', SYMBOL);
const junk = fc.constantFrom(undefined, null, 'x', '', 1, NaN, true, [], {}, [, 1], new Map());
const near = ({ values }) =>
  fc.oneof({ weight: 14, arbitrary: values }, { weight: 1, arbitrary: junk });
const few = (item) => fc.array(item, { maxLength: 3 });

const leaf = (text, converter, ...values) => ({
  text,
  converter,
  values: fc.constantFrom(...values),
});
const USER = { id: 1, password: 'x', tags: ['a'] };

function throwOnNull(value) {
  if (value === null || value === '') throw Error('thrown');
  return [value];
}

const orMissing = (values) => fc.oneof(values, fc.constant(undefined));
const findIssues = (value) => (value ? [] : [{ message: 'One' }, { message: 'Two', path: ['a'] }]);

/** Lays entries out as own or inherited keys, or leaves them out. */
function objectFrom(entries, isBare) {
  const parent = {};
  const inherits = entries.some(([, , how]) => how === 'inherited');
  const object = Object.create(inherits ? parent : isBare ? null : Object.prototype);
  for (const [key, value, how] of entries) {
    const property = { value, enumerable: true, configurable: true };
    if (how !== 'missing') Object.defineProperty(how === 'own' ? object : parent, key, property);
  }
  return object;
}

const layout = fc.constantFrom(...Array(14).fill('own'), 'missing', 'inherited');
const entryOf = (key, values) => fc.tuple(key, values, layout);

const textEntries = (value) =>
  Object.entries(Object(value)).flatMap(([key, item]) =>
    [item].flat().map((one) => [key, typeof one === 'string' ? one : (JSON.stringify(one) ?? '')]),
  );

/** The cases as the guards `n` and the converters `c` build them. One seed gives the same for any. */
export function casesOf(n, c) {
  const isUser = n.objectOf({ id: n.isNumber, tags: n.optional(n.arrayOf(n.isString)) });

  const LEAVES = [
    leaf('isString', n.isString, 'a', ''),
    leaf('isNumber', n.isNumber, 1, -0),
    leaf('isBoolean', n.isBoolean, true),
    leaf('isUnknown', n.isUnknown, USER, undefined),
    leaf('optional(isString)', n.optional(n.isString), 'a', undefined),
    leaf('exactOptional(isString)', n.exactOptional(n.isString), 'a', undefined),
    leaf('literal', n.literal('a', 1), 'a', 1),
    leaf('short', n.refine(n.isString, n.maxLength(1)), 'a', 'ab'),
    leaf('bounded', n.refine(n.isInteger, n.atLeast(1), n.literal(1, 2, 5)), 1, 0, 3),
    leaf('unique', n.refine(n.isArray, n.uniqueBy('id')), [USER], [USER, USER]),
    leaf('isUser', isUser, USER),
    leaf('own guard', logged('guard', n.isString), 'a'),
    leaf('own rule', n.refine(n.isNumber, logged('rule', Boolean)), 1, 0),
    leaf('stripped(isUser)', c.stripped(isUser), USER),
    leaf('stripped(arrayOf(isUser))', c.stripped(n.arrayOf(isUser)), [USER], []),
    leaf('toInteger', c.toInteger, '1', 2, '1.5'),
    leaf('toNumber', c.toNumber, ' 1.5 ', 2),
    leaf('toBoolean', c.toBoolean, 'true', 'off'),
    leaf('toDate', c.toDate, '2024-02-29', new Date(0)),
    leaf('trimmed', c.trimmed, ' a '),
    leaf('splitBy', c.splitBy(',', c.toInteger), '1,2', '1,x'),
    leaf('pipe', c.pipe(c.toInteger, n.atLeast(1)), '1', '0'),
    leaf('rules', c.pipe(c.trimmed, n.minLength(2), n.startsWith('a')), 'ab', 'b', 'bb'),
  ];

  /** Each gives a converter around another, and its values from those of the other. */
  const WRAPPERS = {
    toOptional: [c.toOptional, orMissing],
    toNullable: [c.toNullable, (values) => fc.oneof(values, fc.constant(null))],
    toArrayOf: [c.toArrayOf, few],
    single: [
      (inner) => c.toArrayOf(inner, { single: true }),
      (values) => fc.oneof(values, few(values)),
    ],
    withDefault: [(inner) => c.withDefault(inner, { list: [] }), orMissing],
    madeDefault: [(inner) => c.withDefault(inner, logged('default', Array)), orMissing],
    withDefaultInput: [(inner) => c.withDefaultInput(inner, {}), orMissing],
    withFallback: [(inner) => c.withFallback(inner, 'fallback')],
    madeFallback: [
      (inner) =>
        c.withFallback(
          inner,
          logged('fallback', () => 0),
        ),
    ],
    transform: [(inner) => c.transform(inner, logged('transform', throwOnNull))],
    pipeToGuard: [(inner) => c.pipe(inner, n.isDefined)],
    pipeToRule: [(inner) => c.pipe(inner, logged('test', Boolean))],
    withIssues: [(inner) => c.pipe(inner, n.withIssues(logged('issues', findIssues)))],
    withMessage: [(inner) => n.withMessage(inner, 'Own words')],
    withPath: [(inner) => n.withPath(inner, ['a'])],
    repeatedIssues: [
      (inner) =>
        c.pipe(
          inner,
          n.withIssues((value) => [...findIssues(value), ...findIssues(value)]),
        ),
    ],
    toLazy: [(inner) => c.toLazy(() => inner)],
    fromJson: [c.fromJson, (values) => values.map((value) => JSON.stringify(value))],
  };

  function objectCase(fields, unknownKeys) {
    const shape = Object.fromEntries(fields.map(([key, { converter }]) => [key, converter]));
    const declared = fc.tuple(
      ...fields.map(([key, field]) => entryOf(fc.constant(key), near(field))),
    );
    const undeclared = fc.array(entryOf(fc.constantFrom('extra', '__proto__'), junk), {
      maxLength: 1,
    });
    return {
      text: `toObjectOf({ ${fields.map(([key, { text }]) => `${String(key)}: ${text}`).join(', ')} }, ${unknownKeys})`,
      converter: c.toObjectOf(shape, { unknownKeys }),
      values: fc
        .tuple(declared, undeclared, fc.boolean(), fc.nat(9))
        .map(([some, more, isReversed, roll]) =>
          objectFrom(isReversed ? [...some, ...more].reverse() : [...some, ...more], roll === 9),
        ),
    };
  }

  const unionCase = (members) => ({
    text: `toUnion(${members.map(({ text }) => text).join(', ')})`,
    converter: c.toUnion(...members.map(({ converter }) => converter)),
    values: fc.oneof(...members.map(({ values }) => values)),
  });

  /** Each gives a converter around that of an object, and a value from the object. */
  const SOURCES = {
    fromForm: [c.fromForm, (value) => new URLSearchParams(textEntries(value))],
    fromEnv: [c.fromEnv, (value) => Object.fromEntries(textEntries(value))],
    query: [(inner) => inner, (value) => new URLSearchParams(textEntries(value))],
    partial: [n.partial, (value) => value],
    required: [n.required, (value) => value],
  };

  const { any } = fc.letrec((tie) => {
    const inner = tie('any');
    const fields = fc.uniqueArray(fc.tuple(keys, inner), {
      maxLength: 5,
      selector: ([key]) => key,
    });
    const unknownKeys = fc.constantFrom('strip', 'strip', 'keep', 'refuse');
    const object = fc.tuple(fields, unknownKeys).map((parts) => objectCase(...parts));
    const tagged = fc
      .tuple(fc.constantFrom('a', 'b', 'c', 1), fields, unknownKeys)
      .map(([tag, others, how]) =>
        objectCase([['tag', leaf(`literal(${tag})`, n.literal(tag), tag)], ...others], how),
      );
    const wrapped = fc
      .tuple(fc.constantFrom(...Object.entries(WRAPPERS)), inner)
      .map(([[name, [wrap, valuesOf = (values) => values]], part]) => ({
        text: `${name}(${part.text})`,
        converter: wrap(part.converter),
        values: valuesOf(near(part)),
      }));
    const sourced = fc
      .tuple(fc.constantFrom(...Object.entries(SOURCES)), object)
      .map(([[name, [wrap, valueOf]], part]) => ({
        text: `${name}(${part.text})`,
        converter: wrap(part.converter),
        values: part.values.map(valueOf),
      }));
    const record = fc
      .tuple(fc.constantFrom('isString', 'isNonEmptyString', 'lowerCased'), inner)
      .map(([key, item]) => ({
        text: `toRecordOf(${key}, ${item.text})`,
        converter: c.toRecordOf(n[key] ?? c[key], item.converter),
        values: few(entryOf(fc.constantFrom('a', 'A', '', '1', '__proto__'), near(item))).map(
          (entries) => objectFrom(entries),
        ),
      }));
    const tuple = fc.tuple(few(inner), fc.array(inner, { maxLength: 1 })).map(([items, rest]) => ({
      text: `toTupleOf([${items.map(({ text }) => text).join(', ')}], ${rest[0]?.text})`,
      converter: c.toTupleOf(
        items.map(({ converter }) => converter),
        ...rest.map(({ converter }) => converter),
      ),
      values: fc
        .tuple(fc.tuple(...[...items, ...rest].map(near)), fc.constantFrom(9, 9, -1))
        .map(([list, end]) => list.slice(0, end)),
    }));
    return {
      any: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.constantFrom(...LEAVES),
        { weight: 3, arbitrary: object },
        { weight: 4, arbitrary: wrapped },
        sourced,
        record,
        tuple,
        fc.array(inner, { minLength: 1, maxLength: 3 }).map(unionCase),
        fc.array(tagged, { minLength: 2, maxLength: 4 }).map(unionCase),
      ),
    };
  });

  return any.chain((one) =>
    fc.array(near(one), { minLength: 6, maxLength: 6 }).map((values) => ({
      text: one.text,
      converter: one.converter,
      values,
      [fc.toStringMethod]: () => `${one.text} on ${fc.stringify(values)}`,
    })),
  );
}

export const converterCases = casesOf(root, converters);
