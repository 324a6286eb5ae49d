import { mkdirSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import * as n from 'narrowly';
import {
  arrayOf,
  isNumber,
  isString,
  isUnion,
  literal,
  objectOf,
  refine,
  sample,
  typeText,
} from 'narrowly';
import { describe, expect, test, vi } from 'vitest';
import { isQuick, scaled } from '../support/effort.js';
import { cases } from '../support/arbitraries.js';
import { tsc } from '../support/compilers.js';

const PREDICATES = Object.keys(n).filter((name) => n[name]['~node']?.kind === 'type');
const isTree = n.named(objectOf({ kids: arrayOf(n.lazy(() => isTree)) }), 'Tree');
const isJson = n.lazy(() =>
  isUnion(isString, n.readonly(arrayOf(isJson)), n.readonly(n.recordOf(isString, isJson))),
);
const endless = () => objectOf({ next: n.lazy(endless) });

describe('typeText', () => {
  test.each([
    [
      objectOf({ 'x-y': n.nullish(n.isUuid), b: arrayOf(literal('a', 1n)) }),
      '{ "x-y"?: string | null; b: ("a" | 1n)[] }',
    ],
    [n.tupleOf([isString, n.optional(isNumber)], n.isDate), '[string, number?, ...Date[]]'],
    [n.recordOf(literal('a'), n.setOf(n.isBigInt)), 'Partial<Record<"a", Set<bigint>>>'],
    [arrayOf(n.readonly(n.areStrings)), '(readonly string[])[]'],
    [n.isIntersection(objectOf({ a: isString }), n.hasKey('b')), '{ a: string } & { b: unknown }'],
    [objectOf({ id: isNumber }, isString), '{ id: number; [key: string]: string | number }'],
    [n.named(n.readonly(n.areStrings), 'Tags'), 'readonly string[]'],
    [n.recordOf(literal(1, 'a'), isString), 'Partial<Record<1 | "a", string>>'],
    [n.recordOf(n.isInteger, isString), 'Record<number, string>'],
    [isTree, 'type Tree = { kids: Tree[] };'],
    [arrayOf(isTree), 'type Root = Tree[];\ntype Tree = { kids: Tree[] };'],
    [isJson, 'type Type = string | readonly Type[] | { [key: string]: Type };'],
  ])('case %#', (guard, text) => {
    expect(typeText(guard)).toBe(text);
  });

  test.skipIf(isQuick)('the text compiles, and holds what each predicate proves', () => {
    const random = fc
      .sample(cases(), { seed: 1, numRuns: 500 })
      .map(({ guard }) => typeText(guard));
    mkdirSync('.cache/type-text', { recursive: true });
    writeFileSync(
      '.cache/type-text/all.ts',
      [
        `import * as n from 'narrowly'; import type { JsonValue } from 'narrowly';`,
        ...PREDICATES.map(
          (name) =>
            `{ const proved = null as unknown; if (n.${name}(proved)) proved satisfies ${typeText(n[name])}; }`,
        ),
        ...[typeText(isJson), ...random].map(
          (text) => `{ ${text.startsWith('type ') ? text : `type T = ${text};`} }`,
        ),
      ].join('\n'),
    );
    expect(
      tsc(
        'typescript-7',
        '.cache/type-text/all.ts',
        ...'--ignoreConfig --noEmit --strict --module nodenext --target esnext --types node --skipLibCheck'.split(
          ' ',
        ),
      ),
    ).toBe('');
  });

  test('a guard with no end is an error', () => {
    expect(() => typeText(endless())).toThrow('typeText needs a lazy that returns the same guard');
  });
});

describe('sample', () => {
  test.each(
    PREDICATES.filter(
      (name) =>
        !['isNever', 'isElement'].includes(name) &&
        (name !== 'isFloat16Array' || globalThis.Float16Array),
    ),
  )('%s', (name) => {
    expect(n[name](sample(n[name]))).toBe(true);
  });

  test('an element needs a document', async () => {
    expect(() => sample(n.isElement)).toThrow('cannot make a value');
    const { JSDOM } = await import('jsdom');
    vi.stubGlobal('document', new JSDOM().window.document);
    const element = sample(n.isElement);
    vi.unstubAllGlobals();
    expect(element.tagName).toBe('DIV');
  });

  test.each([
    refine(isString, n.startsWith('id_'), n.endsWith('!'), n.includes('-'), n.exactLength(12)),
    refine(n.isEmail, n.minLength(30)),
    refine(isString, n.matches(/^\d{5}$/), n.exactLength(5)),
    refine(isNumber, n.greaterThan(0.1), n.lessThan(0.11)),
    refine(isNumber, n.atLeast(1000), n.multipleOf(0.07)),
    refine(n.isBigInt, n.greaterThan(10n ** 30n)),
    refine(n.isDate, n.greaterThan(new Date(2e12))),
    refine(arrayOf(n.isInteger), n.minLength(200), n.uniqueItems),
    refine(n.setOf(objectOf({ a: isString })), n.minSize(3)),
    refine(n.mapOf(isString, isTree), n.minSize(2)),
    refine(n.recordOf(isString, isNumber), n.minSize(2)),
    n.isIntersection(
      objectOf({ a: objectOf({ x: isNumber }) }),
      objectOf({ a: objectOf({ y: isString }) }),
    ),
    n.not(isString),
    refine(arrayOf(objectOf({ id: n.isInteger })), n.minLength(3), n.uniqueBy('id')),
    refine(n.isNonEmptyObject, n.minSize(2)),
    n.instanceOf(URL),
    refine(n.recordOf(literal(404, 500), isString), n.minSize(2)),
    n.described(refine(isString, n.matches(/^x\d{9}y$/)), { examples: ['no', 'x123456789y'] }),
    isJson,
  ])('composed %#', (guard) => {
    expect(guard(sample(guard))).toBe(true);
  });

  test('recursion ends as soon as it can', () => {
    const isList = n.lazy(() => objectOf({ next: n.nullable(isList) }));
    expect([sample(isList), sample(isTree)]).toEqual([{ next: null }, { kids: [] }]);
  });

  test('it names the part that it cannot make', () => {
    expect(() =>
      sample(objectOf({ a: n.tupleOf([refine(isString, n.matches(/^x\d{9}y$/))]) })),
    ).toThrow('sample cannot make a value for a[0]');
    expect(() => sample(endless())).toThrow('sample cannot make a value for');
  });

  test('a result passes, and nearly every guard that some value passes has one', () => {
    const missed = fc
      .sample(cases(), { seed: 1, numRuns: scaled(1500) })
      .filter(({ guard, values }) => {
        let made;
        try {
          made = sample(guard);
        } catch (error) {
          expect(error.message).toMatch(/^sample cannot make/);
          return values.some(guard);
        }
        expect(guard(made)).toBe(true);
        return false;
      });
    expect(missed.map((one) => fc.stringify(one))).toEqual([]);
  });
});
