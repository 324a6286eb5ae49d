// Random types as source text, each with values that are likely to fit it or to just miss.
// They leave out the differences from the compiler that docs/generate.md lists.
import fc from 'fast-check';

export const DECLARATIONS = `export type Author = { id: string };
export interface Tree { id: string; a?: Tree | null }
export interface Box<T> { a: T }
export type Status = 'a' | 'b' | 1;`;

/** Values are source text too, so that the compiler and the guard get the very same ones. */
const PRIMITIVES = [
  "'a'",
  "'b'",
  "'ab'",
  "''",
  '1',
  '2',
  '1n',
  'true',
  'false',
  'null',
  'undefined',
];
const ANY = [...PRIMITIVES, '[]', "['a']", '[1, 1]', '{}', "{ id: 'a' }", '{ a: 1 }'];

const leaf = (text, ...values) => ({ text, values: fc.constantFrom(...values) });

const LEAVES = [
  ...['1', '2', "'a'", "'b'", 'true', 'null', 'undefined'].map((text) => leaf(text, text)),
  leaf('string', "'a'", "'b'", "''"),
  leaf('number', '1', '2'),
  leaf('boolean', 'true', 'false'),
  leaf('bigint', '1n'),
  leaf('unknown', ...ANY),
  leaf('NonNullable<unknown>', ...ANY),
  leaf('`a${string}`', "'a'", "'ab'", "'b'"),
  leaf('Status', "'a'", "'b'", '1'),
  leaf('Author', "{ id: 'a' }", "'a'"),
  leaf('Tree', "{ id: 'a' }", "{ id: 'a', a: { id: 'b', a: null } }", "{ id: 'a', a: { id: 1 } }"),
];

const nearly = ({ values }) =>
  fc.oneof({ arbitrary: values, weight: 8 }, { arbitrary: fc.constantFrom(...ANY), weight: 1 });

const listOf = (items) => items.map((texts) => `[${texts.join(', ')}]`);

const union = (members) => ({
  text: `(${members.map(({ text }) => text).join(' | ')})`,
  values: fc.oneof(...members.map(({ values }) => values)),
});

/** Each has the required key `id`, since the compiler has a rule of its own for types with none. */
function object(fields, wrap = (text) => text) {
  const members = fields.map(([key, mark, { text }]) => `${key}${mark}: ${text}`);
  const entries = fields.map(([key, mark, type]) =>
    fc.option(
      nearly(type).map((value) => `${key}: ${value}`),
      { freq: mark ? 3 : 12 },
    ),
  );
  return {
    text: wrap(`{ id: string; ${members.join('; ')} }`),
    values: fc
      .tuple(...entries)
      .map((all) => `{ ${["id: 'a'", ...all.filter(Boolean)].join(', ')} }`),
  };
}

function intersection([first, second]) {
  const merged = fc
    .tuple(first.values, second.values)
    .map(([a, b]) => (a[0] === '{' && b[0] === '{' ? `{ ...${a} as const, ...${b} as const }` : a));
  return {
    text: `(${first.text} & ${second.text})`,
    values: fc.oneof(first.values, second.values, merged),
  };
}

const MAPPINGS = [
  (text) => text,
  (text) => text,
  (text) => `Readonly<${text}>`,
  (text) => `Required<${text}>`,
  (text) => `Omit<${text}, 'b'>`,
];

const leaves = fc.constantFrom(...LEAVES);

function typesTo(depth) {
  if (!depth) return leaves;
  const part = typesTo(depth - 1);
  const mark = fc.constantFrom('', '?');
  const unions = fc.array(part, { minLength: 2, maxLength: 3 }).map(union);
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom('a', 'b'), mark, part), {
    minLength: 1,
    selector: ([key]) => key,
  });
  const objects = fc
    .tuple(fields, fc.constantFrom(...MAPPINGS))
    .map(([all, mapping]) => object(all, mapping));
  // Written alone beside a primitive an object type is a brand, so each side has some object too.
  const mixed = fc
    .tuple(part, fc.oneof(objects, fc.constant(LEAVES.find(({ text }) => text === 'Author'))))
    .map(union);
  return fc.oneof(
    leaves,
    unions,
    objects,
    part.map((item) => ({
      text: `${item.text}[]`,
      values: listOf(fc.array(nearly(item), { maxLength: 2 })),
    })),
    fc
      .tuple(
        part,
        part,
        fc.constantFrom('[A, B]', '[A, B?]', '[A, ...B[]]', '[...A[], B]', '[A, ...B[], A]'),
      )
      .map(([a, b, form]) => ({
        text: form.replace(/[AB]/g, (name) => (name === 'A' ? a.text : b.text)),
        values: listOf(
          fc.oneof(
            fc.tuple(nearly(a), nearly(b)),
            fc.array(fc.oneof(a.values, b.values), { maxLength: 3 }),
          ),
        ),
      })),
    part.map((item) => ({
      text: `Box<${item.text}>`,
      values: nearly(item).map((value) => `{ a: ${value} }`),
    })),
    part.map((item) => ({ text: `NonNullable<${item.text}>`, values: item.values })),
    // Under a key of its own, a record is never intersected with declared keys.
    part.map((item) => ({
      text: `{ c: Record<string, ${item.text}> }`,
      values: nearly(item).map((value) => `{ c: { b: ${value} } }`),
    })),
    { weight: 2, arbitrary: fc.tuple(mixed, mixed).map(intersection) },
    { weight: 2, arbitrary: fc.tuple(objects, objects).map(intersection) },
    // A key that an intersection narrows to one member of its union.
    {
      weight: 2,
      arbitrary: fc
        .tuple(part, part, mark)
        .map(([a, b, one]) =>
          intersection([object([['a', one, union([a, b])]]), object([['a', '', b]])]),
        ),
    },
  );
}

export const cases = fc.oneof(typesTo(1), typesTo(2), typesTo(3)).chain((type) =>
  fc.record({
    type: fc.constant(type.text),
    values: fc.array(nearly(type), { minLength: 10, maxLength: 10 }),
  }),
);
