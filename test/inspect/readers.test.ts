import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import Ajv2020 from 'ajv/dist/2020.js';
import * as n from 'narrowly';
import { sample, toJsonSchema, typeText } from 'narrowly';
import { describe, expect, test } from 'vitest';
import { isQuick } from '../support/effort.js';
import * as released from '../released/narrowly-0.1.0.mjs';
import { tsc } from '../support/compilers.js';

const viewsOf = (guard) => [
  typeText(guard),
  toJsonSchema(guard, { unsupported: 'open' }),
  guard(sample(guard)),
];
const withNode = (check, node) => Object.assign((value) => check(value), { '~node': node });

test.skipIf(isQuick)('a predicate without its three rows does not compile', () => {
  const folder = '.cache/new-predicate';
  for (const path of ['src', 'tsconfig.json', 'package.json'])
    cpSync(path, `${folder}/${path}`, { recursive: true });
  const names = `${folder}/src/core/internal/predicate-name.ts`;
  writeFileSync(names, readFileSync(names, 'utf8').replace("| 'array'", "| 'array' | 'even'"));
  const errors = tsc('typescript-7', '-p', folder, '--noEmit');
  for (const table of ['types', 'schemas', 'samples'])
    expect(errors).toMatch(RegExp(`predicate-${table}\\.ts.*'even' is missing`));
});

test('rewording a predicate changes none of its views', () => {
  const reworded = withNode(n.isEmail, { ...n.isEmail['~node'], label: 'positive number' });
  expect(viewsOf(reworded)).toEqual(viewsOf(n.isEmail));
});

test.each([
  { kind: 'type', name: 'even number' },
  { kind: 'type', name: 'constructor' },
  { kind: 'rule', name: 'isEven', label: 'even number' },
  { kind: 'parity' },
])('%j from a newer copy is opaque', (node) => {
  const guard = n.objectOf({ a: withNode((value) => value === 2, node) });
  expect([typeText(guard), sample(guard)]).toEqual(['{ a: unknown }', { a: 2 }]);
  expect(() => toJsonSchema(guard)).toThrow(/^JSON Schema cannot say .+ at a\./);
});

describe('guards from the released copy', () => {
  test('each predicate reads as the current one does', () => {
    const names = Object.keys(released).filter(
      (name) => released[name]['~node']?.kind === 'type' && !/Never|Float16/.test(name),
    );
    expect(names.length).toBeGreaterThan(90);
    for (const name of names) {
      expect(viewsOf(released[name]), name).toEqual(viewsOf(n[name]));
      expect(typeText(released[name])).toBe(released.typeText(released[name]));
    }
  });

  test('so does a composed guard', () => {
    const make = (m) => {
      const isTree = m.named(
        m.objectOf({ kids: m.readonly(m.arrayOf(m.lazy(() => isTree))) }),
        'T',
      );
      return m.strictObjectOf({
        tree: isTree,
        pet: m.isUnion(m.objectOf({ is: m.literal('cat') }), m.isUnion(m.isString, m.isNull)),
        age: m.nullish(m.refine(m.isInteger, m.withMessage(m.atLeast(18), 'Too young'))),
        pair: m.tupleOf([m.isUuid, m.optional(m.isDate)]),
        seen: m.recordOf(m.literal('a'), m.setOf(m.not(m.isString))),
      });
    };
    expect(viewsOf(make(released))).toEqual(viewsOf(make(n)));
  });
});

describe('large guards', () => {
  const levels = (count, wrap, guard = n.isString) =>
    Array.from({ length: count }).reduce((inner, _, index) => wrap(inner, index), guard);

  test('unions of objects nested thousands deep check a shallow value', () => {
    const guard = levels(5000, (inner) =>
      n.isUnion(n.objectOf({ id: n.isString, inner }), n.objectOf({ id: n.isNumber, inner })),
    );
    expect(guard({ id: 1, inner: null })).toBe(false);
  });

  test('and so do such unions inside other unions', () => {
    const guard = levels(3000, (inner) =>
      n.isUnion(n.isUnion(n.objectOf({ a: inner }), n.objectOf({ b: inner })), n.isNull),
    );
    expect([{ b: null }, { a: 1 }].map(guard)).toEqual([true, false]);
  });

  const SHARED = {
    'named shapes': (guard, at) => n.named(n.objectOf({ a: guard, b: guard }), `Level${at}`),
    shapes: (guard) => n.objectOf({ a: guard, b: guard }),
    tuples: (guard) => n.tupleOf([guard, guard]),
    'index signatures': (guard) => n.objectOf({ a: guard }, n.isNumber),
    unions: (guard) => n.isUnion(n.objectOf({ a: guard }), n.objectOf({ b: guard })),
    intersections: (guard) => n.arrayOf(n.isIntersection(guard, guard)),
    negations: (guard) => n.objectOf({ a: n.optional(n.not(guard)), b: guard }),
  };

  // Written out in full, each would have 2⁴⁰ parts.
  test.each(Object.entries(SHARED))('40 levels of shared %s stay small', (_, wrap) => {
    const guard = levels(40, wrap);
    expect(typeText(guard).length).toBeLessThan(10_000);
    for (const target of ['draft-07', 'openapi-3.0']) {
      const schema = toJsonSchema(guard, { target, unsupported: 'open' });
      expect(JSON.stringify(schema).length).toBeLessThan(30_000);
    }
    expect(sample(guard)).toBeTypeOf('object');
  });

  test('shared parts become declarations only when there are many', () => {
    const wrap = SHARED['named shapes'];
    expect(typeText(levels(2, wrap))).toBe(
      '{ a: { a: string; b: string }; b: { a: string; b: string } }',
    );
    const lines = typeText(levels(18, wrap)).split('\n');
    expect([lines.length, lines[0], lines.at(-1)]).toEqual([
      18,
      'type Root = { a: Level16; b: Level16 };',
      'type Level0 = { a: string; b: string };',
    ]);
  });

  test('a large sample passes its guard, and so its schema', () => {
    const guard = levels(13, SHARED.shapes);
    const value = sample(guard);
    const passes = new Ajv2020().compile(toJsonSchema(guard));
    expect([guard(value), passes(value), passes({ ...value, b: value })]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('a part that cannot be made is given up once', () => {
    expect(() => sample(levels(40, SHARED.unions, n.isNever))).toThrow('sample cannot make');
  });

  test.each([150, 1500])('%i linked named types', (count) => {
    const link = (next, at) =>
      n.named(n.objectOf({ next: n.optional(n.lazy(() => next)) }), `T${at}`);
    const guard = levels(count, link);
    const { $defs, properties } = toJsonSchema(guard);
    expect([Object.keys($defs).length, properties.next.$ref]).toEqual([
      count - 1,
      `#/$defs/T${count - 2}`,
    ]);
    expect(typeText(guard).split('next?').length - 1).toBe(count);
    expect(sample(guard)).toEqual({});
  });

  test('any depth is written, and a sample too deep to make is an error', () => {
    const guard = levels(10_000, (inner) => n.objectOf({ a: inner }));
    const depthOf = (text) => text.split(/\ba"?: ?/).length - 1;
    expect([typeText(guard), JSON.stringify(toJsonSchema(guard))].map(depthOf)).toEqual([1e4, 1e4]);
    expect(() => sample(guard)).toThrow('nested less deeply');
  });

  test('a union that was built one member at a time is flat', () => {
    const guard = levels(300, (union, at) => n.isUnion(union, n.literal(at)), n.literal(-1));
    expect([toJsonSchema(guard).enum.length, typeText(guard).split(' | ').length]).toEqual([
      301, 301,
    ]);
  });

  test.skipIf(isQuick)('a guard with no end is an error', () => {
    const endless = () =>
      n.isUnion(n.objectOf({ a: n.lazy(endless) }), n.hasKey('b', n.lazy(endless)));
    expect(() => toJsonSchema(endless())).toThrow('needs a lazy that returns the same guard');
    expect(() => sample(endless())).toThrow('sample cannot make');
  });
});
