import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import * as n from 'narrowly';
import { arrayOf, isString, objectOf, refine, toJsonSchema } from 'narrowly';
import { describe, expect, test } from 'vitest';
import { local } from '../../support/helpers.js';

const body = (...args) => ({ ...toJsonSchema(...args), $schema: undefined });

describe.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('Ajv on %s', (target, Validator) => {
  const ajv = addFormats(
    new Validator({ strict: false, ownProperties: true, code: { optimize: false } }),
  );

  test('agrees with every predicate that has a schema', () => {
    const values = local.map((row) => row[2]).filter((value) => n.isJsonValue(value));
    const differences = Object.keys(n)
      .filter(
        (name) =>
          n[name]['~node']?.kind === 'type' &&
          Object.keys(toJsonSchema(n[name], { unsupported: 'open' })).length > 1,
      )
      .flatMap((name) => {
        const passes = ajv.compile(toJsonSchema(n[name], { target }));
        return values
          .filter((value) => passes(value) !== n[name](value))
          .map((value) => `${name} ${JSON.stringify(value)}`);
      });
    // A pattern cannot tell that a number overflows, and Ajv has its own reading of three formats.
    expect(differences).toEqual([
      'isEmail "bob@gmail"',
      'isHostname "007"',
      'isHostname "1"',
      'isHostname "192.0.2.1"',
      'isNumericString "1e+999"',
      'isUuid "11111111-1111-1111-1111-111111111111"',
    ]);
  });
});

test('formats and rules become keywords', () => {
  expect(
    body(
      n.strictObjectOf({
        mail: refine(n.isEmail, n.maxLength(50)),
        age: n.optional(refine(n.isInteger, n.atLeast(0))),
        role: n.literal('a', 'b'),
      }),
    ),
  ).toEqual({
    type: 'object',
    properties: {
      mail: { type: 'string', format: 'email', maxLength: 50 },
      age: { type: 'integer', minimum: 0 },
      role: { type: 'string', enum: ['a', 'b'] },
    },
    required: ['mail', 'role'],
    additionalProperties: false,
  });
});

test('named and recursive guards are defined once', () => {
  const isId = n.named(n.isUuid, 'Id');
  const isTree = n.named(arrayOf(n.lazy(() => isTree)), 'a/Tree');
  const ref = (name) => ({ $ref: `#/$defs/${name}` });
  expect(
    body(
      n.named(
        n.partial(
          objectOf({ a: isId, b: isId, c: n.named(isString, 'Id'), d: isTree, e: n.isUuid }),
        ),
        'All',
      ),
    ),
  ).toEqual({
    title: 'All',
    type: 'object',
    properties: {
      a: ref('Id'),
      b: ref('Id'),
      c: ref('Id2'),
      d: ref('a_Tree'),
      e: { type: 'string', format: 'uuid' },
    },
    $defs: {
      Id: { type: 'string', format: 'uuid' },
      Id2: { type: 'string' },
      a_Tree: { type: 'array', items: ref('a_Tree') },
    },
  });
  expect(toJsonSchema(isTree, { target: 'draft-07' }).items).toEqual({
    $ref: '#/definitions/a_Tree',
  });
});

test.each([
  [n.isDate, 'Date'],
  [n.setOf(isString), 'Set'],
  [n.literal(1n), 'a literal that JSON lacks'],
  [refine(isString, n.matches(/a/i)), 'string matching /a/i'],
  [n.not(refine(isString, function isSlug() {})), 'isSlug'],
])('%#: what it cannot say is an error with its path, or open on request', (guard, what) => {
  const outer = objectOf({ list: arrayOf(guard) });
  expect(() => toJsonSchema(outer)).toThrow(`JSON Schema cannot say ${what} at list.$each.`);
  expect(
    new Ajv2020({ strict: false }).validate(toJsonSchema(outer, { unsupported: 'open' }), {
      list: ['A'],
    }),
  ).toBe(true);
});

test('an unknown target or option is an error', () => {
  expect(() => toJsonSchema(isString, { target: 'draft-04' })).toThrow('got draft-04');
  expect(() => toJsonSchema(isString, { named: true })).toThrow('as named, got true');
});
