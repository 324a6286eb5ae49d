import fc from 'fast-check';
import * as n from 'narrowly';

// A recipe makes one converter with any copy of `narrowly/convert`. Its inputs are JSON that the
// converter takes, or nearly does.

const recipe = (text, make, inputs) => ({ text, make, inputs });
const few = (item) => fc.array(item, { maxLength: 3 });
const among = (...values) => fc.constantFrom(...values);

const integers = fc.integer({ min: -1e6, max: 1e6 });
const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
const words = fc.string({ unit: among(...'aZé İß"\\1'), maxLength: 4 });
const dates = fc.date({ min: new Date('0001'), max: new Date('9999'), noInvalidDate: true });
const moments = dates.map((date) => date.toISOString());
const days = moments.map((text) => text.slice(0, 10));
const orText = (values) => fc.oneof(values, values.map(String));
const commaNumbers = integers.map((x) => String(x / 1000).replace('.', ','));
const toCommaNumber = (c) => c.toNumberIn({ decimal: ',', group: '.' });

class Point {
  x = 0;
  at = undefined;
  undeclared = 'initial';
}

/** The converters that can read a piece of text. */
const PIECES = [
  recipe('toInteger', (c) => c.toInteger, orText(integers)),
  recipe('toNumber', (c) => c.toNumber, orText(numbers)),
  recipe('toNumberIn', toCommaNumber, commaNumbers),
  recipe('toBigInt', (c) => c.toBigInt, fc.bigInt().map(String)),
  recipe('toBoolean', (c) => c.toBoolean, among('on', 'No', '1', false)),
  recipe('toDate', (c) => c.toDate, fc.oneof(moments, days)),
  recipe('toDateIn', (c) => c.toDateIn({ timeZone: 'Asia/Tokyo' }), days),
  recipe('toText', (c) => c.toText, fc.oneof(words, integers)),
  recipe('trimmed', (c) => c.trimmed, words),
  recipe('lowerCased', (c) => c.lowerCased, words),
  recipe('upperCased', (c) => c.upperCased, words),
  recipe('isString', () => n.isString, words),
];

const isUser = n.objectOf({ id: n.isNumber });
const user = fc.record({ id: integers, undeclared: words });

const LEAVES = [
  ...PIECES,
  recipe('isNull', () => n.isNull, among(null)),
  recipe('optional', () => n.optional(n.isString), among('a', undefined)),
  recipe('isUser', () => isUser, user),
  recipe('stripped', (c) => c.stripped(isUser), user),
  recipe('bounded', (c) => c.pipe(c.toInteger, n.atLeast(0)), orText(integers)),
  recipe('tidied', (c) => c.pipe(c.trimmed, c.lowerCased, n.minLength(1)), words),
  recipe('day', (c) => c.pipe(n.isIsoDate, c.toDate), days),
  recipe('epoch', (c) => c.pipe(c.toInteger, c.toDate), orText(integers)),
  recipe('flag', (c) => c.pipe(n.literal(0, 1), c.toBoolean), among(0, 1)),
  recipe('safe bigint', (c) => c.pipe(n.isInteger, c.toBigInt), integers),
  recipe('date twice', (c) => c.pipe(c.toDate, n.isDate, c.toDate), moments),
  recipe(
    'list of text, then of dates',
    (c) => c.pipe(c.splitBy(',', c.trimmed), c.toArrayOf(c.pipe(c.toInteger, c.toDate))),
    few(integers).map(String),
  ),
  recipe('fallback', (c) => c.withFallback(c.toDate, new Date(0)), fc.oneof(moments, words)),
  recipe(
    'fallback of another type',
    (c) => c.toObjectOf({ size: c.withFallback(c.toInteger, null) }),
    fc.record({ size: fc.oneof(integers, words) }),
  ),
  recipe(
    'toInstanceOf',
    (c) => c.toInstanceOf(Point, { x: c.toNumber, at: c.toOptional(c.toDate) }),
    fc.record({ x: orText(integers), at: moments }, { requiredKeys: ['x'] }),
  ),
];

/** In this order, no member of a union reads what a later one is encoded as. */
const MEMBERS = [
  'isNull',
  'toInstanceOf',
  'toInteger',
  'toBigInt',
  'toBoolean',
  'toDate',
  'toText',
].map((name) => LEAVES.find(({ text }) => text === name));

const pieces = among(...PIECES);

const afterText = pieces.map(({ text, make, inputs }) =>
  recipe(`pipe(isString, ${text})`, (c) => c.pipe(n.isString, make(c)), inputs.map(String)),
);

const split = fc
  .tuple(pieces, among([';', ';'], ['||', '||'], [/\s*;\s*/, ' ; '], [/(\|)/, '|']))
  .map(([{ text, make, inputs }, [delimiter, joiner]]) =>
    recipe(
      `splitBy(${delimiter}, ${text})`,
      (c) => c.splitBy(delimiter, make(c)),
      // Pieces of white space alone may tidy to a lone empty piece, which no text spells.
      few(inputs.filter((piece) => piece === String(piece).trim())).map((list) =>
        list.join(joiner),
      ),
    ),
  );

class Box {
  constructor(held) {
    this.held = held;
  }
}

const same = (inputs) => inputs;
const orMissing = (inputs) => fc.oneof(inputs, among(undefined));

/** Each gives a converter around another, and its inputs from those of the other. */
const WRAPPERS = {
  toOptional: [(c, inner) => c.toOptional(inner), orMissing],
  toNullable: [(c, inner) => c.toNullable(inner), (inputs) => fc.oneof(inputs, among(null))],
  toArrayOf: [(c, inner) => c.toArrayOf(inner), few],
  single: [(c, inner) => c.toArrayOf(inner, { single: true }), few],
  withDefault: [(c, inner) => c.withDefault(inner, null), orMissing],
  madeDefault: [(c, inner) => c.withDefault(inner, () => new Set([1])), orMissing],
  withDefaultInput: [(c, inner) => c.withDefaultInput(inner, '1'), orMissing],
  transform: [
    (c, inner) =>
      c.transform(
        inner,
        (held) => new Box(held),
        (box, refuse) => (box instanceof Box ? box.held : refuse('No box')),
      ),
    same,
  ],
  rule: [(c, inner) => c.pipe(inner, (value) => value !== 7), same],
  withMessage: [(_, inner) => n.withMessage(inner, 'Own words'), same],
  toLazy: [(c, inner) => c.toLazy(() => inner), same],
  fromJson: [(c, inner) => c.fromJson(inner), (inputs) => inputs.map((one) => JSON.stringify(one))],
};

function objectRecipe(fields, unknownKeys) {
  const shapeOf = (pick) => Object.fromEntries(fields.map(([key, field]) => [key, pick(field)]));
  return recipe(
    `toObjectOf({ ${fields.map(([key, { text }]) => `${key}: ${text}`).join(', ')} }, ${unknownKeys})`,
    (c) =>
      c.toObjectOf(
        shapeOf(({ make }) => make(c)),
        { unknownKeys },
      ),
    fc
      .tuple(...fields.map(([, { inputs }]) => inputs))
      .map((items) =>
        Object.fromEntries([
          ...fields.map(([key], index) => [key, items[index]]),
          ...(unknownKeys === 'refuse' ? [] : [['undeclared', 1]]),
        ]),
      ),
  );
}

const unionRecipe = (members) =>
  recipe(
    `toUnion(${members.map(({ text }) => text).join(', ')})`,
    (c) => c.toUnion(...members.map(({ make }) => make(c))),
    fc.oneof(...members.map(({ inputs }) => inputs)),
  );

const { any } = fc.letrec((tie) => {
  const inner = tie('any');
  const keys = among('a', 'b', 'c', '0', 'x-y');
  const fields = fc.uniqueArray(fc.tuple(keys, inner), { maxLength: 4, selector: ([key]) => key });
  const unknownKeys = among('strip', 'keep', 'refuse');
  const object = fc.tuple(fields, unknownKeys).map((parts) => objectRecipe(...parts));
  const tagged = fc
    .array(fc.tuple(fields, unknownKeys), { minLength: 2, maxLength: 3 })
    .map((members) =>
      members.map(([others, how], tag) =>
        objectRecipe([['tag', recipe(tag, () => n.literal(tag), among(tag))], ...others], how),
      ),
    );
  const wrapped = fc
    .tuple(among(...Object.entries(WRAPPERS)), inner)
    .map(([[name, [wrap, inputsOf]], part]) =>
      recipe(`${name}(${part.text})`, (c) => wrap(c, part.make(c)), inputsOf(part.inputs)),
    );
  const record = fc
    .tuple(among('trimmed', 'lowerCased', 'toInteger'), inner)
    .map(([key, { text, make, inputs }]) =>
      recipe(
        `toRecordOf(${key}, ${text})`,
        (c) => c.toRecordOf(c[key], make(c)),
        few(fc.tuple(among('1', ' 2', '1e3', 'A', '__proto__'), inputs)).map(Object.fromEntries),
      ),
    );
  const tuple = few(inner).map((items) =>
    recipe(
      `toTupleOf([${items.map(({ text }) => text).join(', ')}], toDate)`,
      (c) =>
        c.toTupleOf(
          items.map(({ make }) => make(c)),
          c.toDate,
        ),
      fc
        .tuple(...items.map(({ inputs }) => inputs), moments)
        .chain((list) => fc.nat(list.length).map((cut) => list.slice(0, list.length - cut))),
    ),
  );
  return {
    any: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      { weight: 2, arbitrary: among(...LEAVES) },
      afterText,
      split,
      { weight: 3, arbitrary: object },
      { weight: 5, arbitrary: wrapped },
      record,
      tuple,
      tagged.map(unionRecipe),
      fc.subarray(MEMBERS, { minLength: 2 }).map(unionRecipe),
    ),
  };
});

/** A recipe under a key, where it may be missing, with inputs that have been through JSON. */
export const cases = any
  .map((part) => objectRecipe([['root', part]], 'strip'))
  .chain(({ text, make, inputs }) =>
    fc.array(inputs, { minLength: 4, maxLength: 4 }).map((list) => ({
      text,
      make,
      inputs: JSON.parse(JSON.stringify(list)),
      [fc.toStringMethod]: () => `${text} on ${JSON.stringify(list)}`,
    })),
  );
