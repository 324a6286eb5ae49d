import fc from 'fast-check';
import * as n from 'narrowly';
import { described, isNumber, isString, isUnion, literal, nullable, refine } from 'narrowly';
import { describe, expect, test } from 'vitest';

const body = (...args) => ({ ...n.toJsonSchema(...args), $schema: undefined });
const isSlug = (text) => /^[a-z-]+$/.test(text);
const isUser = n.named(n.objectOf({ id: isNumber }), 'User');
const USER = { type: 'object', properties: { id: { type: 'number' } }, required: ['id'] };

test.each([
  [nullable(isNumber), { type: ['number', 'null'] }],
  [nullable(n.named(isNumber, 'Price')), { type: ['number', 'null'] }],
  [n.nullish(refine(n.isInteger, n.atLeast(1))), { type: ['integer', 'null'], minimum: 1 }],
  [
    nullable(n.areStrings),
    { anyOf: [{ type: 'array', items: { type: 'string' } }, { type: 'null' }] },
  ],
  [nullable(literal('a')), { type: ['string', 'null'], enum: ['a', null] }],
  [nullable(described(isString, 'Note')), { type: ['string', 'null'], description: 'Note' }],
  [isUnion(isString, n.isInteger, isNumber, n.isNull), { type: ['string', 'number', 'null'] }],
  [isUnion(n.isEmail, n.isInteger), { type: ['string', 'integer'], format: 'email' }],
  [
    isUnion(literal('a'), isUnion(literal('b'), literal('a'))),
    { type: 'string', enum: ['a', 'b'] },
  ],
  [
    isUnion(n.isEmail, isString),
    { anyOf: [{ type: 'string', format: 'email' }, { type: 'string' }] },
  ],
  [
    nullable(isUnion(isNumber, literal('all'))),
    { anyOf: [{ type: ['number', 'null'] }, { type: 'string', const: 'all' }] },
  ],
  [
    isUnion(isNumber, literal('all', null)),
    { anyOf: [{ type: ['number', 'null'] }, { type: ['string', 'null'], enum: ['all', null] }] },
  ],
  [
    nullable(isUser),
    { anyOf: [{ $ref: '#/$defs/User' }, { type: 'null' }], $defs: { User: USER } },
  ],
])('union %#: simple ones are a list of types', (guard, schema) => {
  expect(body(guard)).toEqual(schema);
});

test.each([
  [
    refine(n.isSafeInteger, n.atLeast(0)),
    { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
  ],
  [refine(isString, n.isEmail), { type: 'string', format: 'email' }],
  [refine(n.isNonEmptyString, n.minLength(3)), { type: 'string', minLength: 3 }],
  [refine(isString, n.named(n.maxLength(3), 'short')), { type: 'string', maxLength: 3 }],
  [n.nonNullable(nullable(literal('a'))), { type: 'string', const: 'a' }],
  [n.isIntersection(literal('a', 'b'), literal('b', 'c')), { type: 'string', const: 'b' }],
  [n.isIntersection(isString, isNumber), { not: {} }],
  [
    refine(isString, n.startsWith('a'), n.endsWith('z')),
    { type: 'string', pattern: '^a', allOf: [{ pattern: 'z$' }] },
  ],
  [
    n.isIntersection(
      n.objectOf({ a: n.optional(isNumber) }),
      n.objectOf({ a: n.isInteger, b: isString }),
    ),
    {
      type: 'object',
      properties: { a: { type: 'integer' }, b: { type: 'string' } },
      required: ['a', 'b'],
    },
  ],
  [
    n.isIntersection(n.strictObjectOf({}), n.objectOf({ id: isNumber })),
    { ...USER, allOf: [{ type: 'object', properties: {}, additionalProperties: false }] },
  ],
])('intersection %#: compatible keywords merge', (guard, schema) => {
  expect(body(guard)).toEqual(schema);
});

test('numeric keys are described as text', () => {
  const namesOf = (key) => n.toJsonSchema(n.recordOf(key, isString)).propertyNames;
  expect(namesOf(n.named(literal(1, 'a'), 'Key'))).toEqual({ type: 'string', enum: ['1', 'a'] });
  const isKey = RegExp(namesOf(n.isInteger).pattern, 'u');
  expect(['0', '-12', '01', '1.5', 'a'].filter((key) => isKey.test(key))).toEqual(['0', '-12']);
  expect(() => namesOf(n.isPositiveNumber)).toThrow('cannot say this check of numeric keys');
});

describe('patterns', () => {
  const patternOf = (source) => n.toJsonSchema(refine(isString, n.matches(RegExp(source)))).pattern;

  test.each([
    [String.raw`^\d{3}\-\d{4}$`, String.raw`^\d{3}-\d{4}$`],
    [String.raw`^[\w-.]+\@\_$`, String.raw`^[\w\-.]+@_$`],
    [String.raw`[a\-z\#]`, String.raw`[a\-z#]`],
    ['{a}]', String.raw`\{a\}\]`],
    [String.raw`\p{L}`, String.raw`p\{L\}`],
  ])('/%s/ is rewritten for the u flag', (source, pattern) => {
    expect(patternOf(source)).toBe(pattern);
  });

  test('a rewritten pattern matches the same text', () => {
    const pieces = String.raw`a - \- \w \d \. \\ \/ \@ \p \u \x41 [ [^ ] { } {2} ( ) | + ^ $`;
    const sources = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 7 });
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...'aApu1-.\\/@{}]2^') }), {
      seed: 1,
      numRuns: 60,
    });
    let compared = 0;
    for (const source of fc
      .sample(sources, { seed: 1, numRuns: 3000 })
      .map((all) => all.join(''))) {
      let loose;
      try {
        loose = RegExp(source);
      } catch {
        continue;
      }
      const strict = RegExp(patternOf(source), 'u');
      expect(
        texts.filter((text) => strict.test(text) !== loose.test(text)),
        source,
      ).toEqual([]);
      compared++;
    }
    expect(compared).toBeGreaterThan(1000);
  });
});

describe('described', () => {
  const DATE = { type: 'string', format: 'date-time' };

  test('changes no answer, and keeps a key optional', () => {
    const guard = n.objectOf({ nick: described(n.optional(isString), 'A nickname') });
    expect([{}, { nick: 'a' }, { nick: 1 }].map(guard)).toEqual([true, true, false]);
    expect(n.explain({ nick: 1 }, guard)[0].message).toBe('Expected string at nick, got number');
  });

  test('its notes become annotations', () => {
    const notes = { title: 'Age', description: 'In years', examples: [7], deprecated: true };
    expect(body(described(n.isInteger, notes))).toEqual({ type: 'integer', ...notes });
    expect(
      body(refine(described(isString, 'A name.'), described(n.minLength(1), 'Not blank.'))),
    ).toEqual({ type: 'string', minLength: 1, description: 'A name.\nNot blank.' });
  });

  test('inside a name it describes the type, and outside it the use', () => {
    const isId = n.named(described(isString, 'An id'), 'Id');
    const guard = n.objectOf({ owner: described(isId, 'The owner') });
    expect(body(guard)).toMatchObject({
      properties: { owner: { $ref: '#/$defs/Id', description: 'The owner' } },
      $defs: { Id: { type: 'string', description: 'An id' } },
    });
    expect(body(described(isUser, 'Me'))).toEqual({ title: 'User', description: 'Me', ...USER });
  });

  test('a recursive type is defined once, whichever note is outermost', () => {
    const shapeOf = (get) => n.objectOf({ kids: n.arrayOf(n.lazy(get)) });
    const inside = n.named(
      described(
        shapeOf(() => inside),
        'A tree',
      ),
      'Tree',
    );
    const outside = described(
      n.named(
        shapeOf(() => outside),
        'Tree',
      ),
      'A tree',
    );
    for (const schema of [body(inside), body(outside)]) {
      expect(schema).toMatchObject({ title: 'Tree', description: 'A tree', type: 'object' });
      expect(Object.keys(schema.$defs)).toEqual(['Tree']);
    }
  });

  test.each([
    [n.isDate, DATE, DATE],
    [n.named(n.isDate, 'When'), DATE, DATE],
    [refine(n.isDate, n.atLeast(new Date(0))), DATE, DATE],
    [refine(n.isFile, n.maxSize(9)), { type: 'string' }, { type: 'string' }],
    [isString, { format: 'password' }, { type: 'string', format: 'password' }],
    [n.isEmail, { format: undefined }, { type: 'string' }],
    [
      refine(isString, n.minLength(1), isSlug),
      { pattern: '^[a-z-]+$' },
      { type: 'string', minLength: 1, pattern: '^[a-z-]+$' },
    ],
    [refine(isUser, isSlug), {}, { title: 'User', ...USER }],
    [n.arrayOf(n.isDate), { items: DATE }, { type: 'array', items: DATE }],
  ])('jsonSchema %# stands in for what has none', (guard, jsonSchema, schema) => {
    expect(body(described(guard, { jsonSchema }))).toEqual(schema);
  });

  test('jsonSchema hides no other gap', () => {
    const noted = (guard, jsonSchema) => () => body(described(guard, { jsonSchema }));
    expect(noted(n.isDate, { default: 0 })).toThrow('cannot say Date at the root');
    expect(noted(refine(n.objectOf({ at: n.isDate }), isSlug), {})).toThrow('say Date at at');
    const isUpload = described(n.isFile, { jsonSchema: { type: 'string' } });
    expect(() => body(refine(isUpload, n.maxSize(9)))).toThrow('cannot say');
  });

  test.each([
    [7, 'described needs a string or an object, got number'],
    [{ format: 'uri' }, 'described needs other keywords, such as format, under jsonSchema'],
    [{ examples: 'a' }, 'described needs examples of type array, got string'],
  ])('%j is refused', (notes, message) => {
    expect(() => described(isString, notes)).toThrow(message);
  });
});

test('each result is a new tree of JSON, which its user may change', () => {
  const notes = {
    examples: [new Date(0)],
    jsonSchema: { type: 'array', items: { type: 'string' } },
  };
  const guard = n.objectOf({ a: n.isRecord, b: n.isRecord, c: described(n.isSet, notes) });
  const expected = structuredClone(n.toJsonSchema(guard));
  const { a, b, c } = n.toJsonSchema(guard).properties;
  a.type = c.items.type = 'changed';
  expect([b.type, c.examples]).toEqual(['object', ['1970-01-01T00:00:00.000Z']]);
  expect(n.toJsonSchema(guard)).toEqual(expected);
});

test('the adapter takes unsupported, and a framework can override it', () => {
  const { input } = n.toStandardJsonSchema(n.isDate, { unsupported: 'open' })['~standard']
    .jsonSchema;
  expect(input({ target: 'openapi-3.0' })).toEqual({});
  expect(() => input({ target: 'draft-07', libraryOptions: { unsupported: 'throw' } })).toThrow(
    'cannot say Date',
  );
});
