// Random shapes, and forms that come near to them.
import fc from 'fast-check';

const KEYS = ['a', 'b', 'kind'];

/** Each takes the root entry and that of `convert`. `texts` are what a form might send for it. */
const LEAVES = [
  [(n) => n.isString, 'x', 'a\r\nb'],
  [(n) => n.refine(n.isString, n.maxLength(3)), 'a\r\nb', 'long'],
  [(n) => n.literal('x', 'y'), 'x', 'y'],
  [(n) => n.literal(1, 2), '1', '2'],
  [(n) => n.literal(true), 'on'],
  [(n) => n.isUnknown, 'x'],
  [(n) => n.arrayOf(n.isString), 'x'],
  [(n) => n.optional(n.isEmail), 'ann@example.org'],
  [(n) => n.isUnion(n.literal(false), n.isEmail), 'off'],
  [(_, c) => c.toInteger, '1', ' 20 '],
  [(_, c) => c.toBoolean, 'on', '0'],
  [(_, c) => c.trimmed, ' a\r\nb '],
  [(n, c) => c.pipe(c.toBoolean, n.isTrue), 'on'],
  [(_, c) => c.splitBy(',', c.toInteger), '1,2'],
  [(_, c) => c.fromJson(c.toArrayOf(c.toInteger)), '[1]'],
  [(n, c) => c.stripped(n.arrayOf(n.literal('x', 1))), 'x'],
].map(([make, ...texts]) => ({
  make,
  fields: fc.constantFrom(...texts).map((text) => [['', text]]),
}));

const WRAPPERS = [
  (inner, _, c) => c.toOptional(inner),
  (inner, _, c) => c.toNullable(inner),
  (inner, _, c) => c.withDefault(inner, 'usual'),
  (inner, _, c) => c.withFallback(inner, 'else'),
  (inner, _, c) => c.transform(inner, (value) => ({ value })),
  (inner, _, c) => c.toLazy(() => inner),
  (inner, n) => n.withMessage(inner, 'Wrong'),
];

const under = (key, fields) => fields.map(([name, text]) => [key + name, text]);

const objectShape = (shapes, unknownKeys, tag) => ({
  make: (n, c) =>
    c.toObjectOf(
      {
        ...Object.fromEntries(shapes.map(({ make }, index) => [KEYS[index], make(n, c)])),
        ...(tag && { kind: n.literal(tag) }),
      },
      { unknownKeys },
    ),
  fields: fc
    .tuple(...shapes.map(({ fields }) => fields))
    .map((all) => all.flatMap((fields, index) => under(`.${KEYS[index]}`, fields)))
    .map((fields) => (tag ? [...fields, ['.kind', tag]] : fields)),
});

const unionShape = (shapes) => ({
  make: (n, c) => c.toUnion(...shapes.map(({ make }) => make(n, c))),
  fields: fc.oneof(...shapes.map(({ fields }) => fields)),
});

const itemsShape = (make, { fields }, keys) => ({
  make,
  fields: fc
    .array(fc.tuple(fc.constantFrom(...keys), fields), { maxLength: 2 })
    .map((items) => items.flatMap(([key, fields]) => under(key, fields))),
});

const { root } = fc.letrec((tie) => {
  const any = tie('any');
  const object = (tag) =>
    fc
      .tuple(
        fc.array(any, { minLength: 1, maxLength: 2 }),
        fc.constantFrom('strip', 'keep', 'refuse'),
      )
      .map(([shapes, unknownKeys]) => objectShape(shapes, unknownKeys, tag));
  const root = fc.oneof(object(), fc.tuple(object('x'), object('y')).map(unionShape));
  return {
    root,
    any: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.constantFrom(...LEAVES), weight: 4 },
      root,
      fc.tuple(any, any).map(unionShape),
      fc.tuple(any, fc.constantFrom(...WRAPPERS)).map(([{ make, fields }, wrap]) => ({
        make: (n, c) => wrap(make(n, c), n, c),
        fields,
      })),
      any.map((item) =>
        itemsShape((n, c) => c.toArrayOf(item.make(n, c)), item, ['[0]', '[3]', '.1']),
      ),
      any.map((item) =>
        itemsShape((n, c) => c.toRecordOf(n.isString, item.make(n, c)), item, ['.x', '[7]']),
      ),
    ),
  };
});

const strayField = fc.tuple(
  fc.constantFrom('a', 'b', 'kind', 'z', 'a.a', 'a[]', 'b[2]', 'b[20000]', 'z.a', '$ACTION_KEY'),
  fc.constantFrom('', ' ', 'x', '1', 'on'),
);

/** `make(n, c)` gives a converter, and `forms` are lists of names and texts, some of them right. */
export const shapeWithForms = root.chain(({ make, fields }) =>
  fc.record({
    make: fc.constant(make),
    forms: fc.array(
      fc
        .tuple(fields, fc.nat(7), fc.array(strayField, { maxLength: 1 }))
        .map(([sent, left, strays]) => [
          ...sent.map(([name, text]) => [name.slice(1), text]).filter((_, at) => at !== left),
          ...strays,
        ]),
      { minLength: 6, maxLength: 6 },
    ),
  }),
);
