import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import * as root from 'narrowly';
import * as converters from 'narrowly/convert';
import { expect, test, vi } from 'vitest';
import * as released from '../../released/narrowly-159e298.mjs';
import { scaled } from '../../support/effort.js';
import { partCase } from './converter-cases.js';

const n = { ...root, ...converters };
const { RUNS = scaled(700), SEED = 1 } = process.env;
const PARTS = fc.sample(partCase, { seed: Number(SEED), numRuns: Number(RUNS) });

const requiredIn = (converter) => n.toJsonSchema(converter).required ?? [];
const takesEmpty = (converter) => n.tryConvert({}, converter).ok;

test.each([
  ['object', (part) => n.toObjectOf({ key: part })],
  ['form', (part) => n.fromForm(n.toObjectOf({ key: part }))],
  ['environment', (part) => n.fromEnv(n.toObjectOf({ key: part }))],
])('a key is required just when an empty %s is refused', (_, around) => {
  const taken = PARTS.filter(({ make, text }) => {
    const converter = around(make(n));
    expect(requiredIn(converter), text).toEqual(takesEmpty(converter) ? [] : ['key']);
    return takesEmpty(converter);
  });
  expect(taken.length).toBeGreaterThan(PARTS.length / 10);
  expect(taken.length).toBeLessThan(PARTS.length * 0.9);
});

test('a form of guards follows the same rule', () => {
  const guards = PARTS.filter(({ make }) => typeof make(n) === 'function');
  expect(guards.length).toBeGreaterThan(PARTS.length / 10);
  for (const { make, text } of guards) {
    const converter = n.fromForm(n.stripped(n.objectOf({ key: make(n) })));
    expect(requiredIn(converter), text).toEqual(takesEmpty(converter) ? [] : ['key']);
  }
});

test('outside a form, a schema that was right is the released one, byte for byte', () => {
  let compared = 0;
  for (const { make, text } of PARTS) {
    // The released build was wrong about a key that a transform fills in, or that cannot be undefined.
    if (/text \?\? |exactOptional/.test(text)) continue;
    for (const io of ['input', 'output']) {
      if (io === 'output' && /toDate|toBigInt/.test(text)) continue;
      const [now, then] = [n, released].map((library) =>
        JSON.stringify(
          library.toJsonSchema(library.toObjectOf({ key: make(library) }), {
            io,
            unsupported: 'open',
          }),
        ),
      );
      expect(now, `${io} of ${text}`).toBe(then);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(PARTS.length);
});

test('in a form, only what is required differs from the released schema', () => {
  const butRequired = (key, value) => (['required', 'minItems'].includes(key) ? undefined : value);
  for (const { make, text } of PARTS) {
    const [now, then] = [n, released].map((library) =>
      JSON.stringify(
        library.toJsonSchema(library.fromForm(library.toObjectOf({ key: make(library) }))),
        butRequired,
      ),
    );
    expect(now, text).toBe(then);
  }
});

test('a form may leave out a list with a rule, and a box that is a literal', () => {
  const shape = {
    tags: n.refine(n.arrayOf(n.isString), n.maxLength(3)),
    on: n.literal(true, false),
    picks: n.refine(n.arrayOf(n.isString), n.minLength(1)),
    terms: n.pipe(n.toBoolean, n.isTrue),
  };
  expect(requiredIn(n.fromForm(n.toObjectOf(shape)))).toEqual(['picks', 'terms']);
  expect(requiredIn(n.toObjectOf(shape))).toEqual(Object.keys(shape));
});

test('so may the rows of a list, the members of a union and both sides of an intersection', () => {
  const isRow = n.named(n.objectOf({ id: n.isString, on: n.literal(true, false) }), 'Row');
  const converter = n.fromForm(
    n.objectOf({
      rows: n.arrayOf(isRow),
      one: n.isUnion(isRow, n.objectOf({ link: n.isString })),
      both: n.isIntersection(isRow, n.hasKey('tags', n.areStrings)),
    }),
  );
  const sent = { rows: [{ id: 'a' }], one: { id: 'b' }, both: { id: 'c' } };
  expect(n.convert(sent, converter).both).toEqual({ id: 'c', on: false, tags: [] });
  const passes = new Ajv2020({ strict: false }).compile(n.toJsonSchema(converter));
  expect([passes(sent), passes({ ...sent, rows: [{}] })]).toEqual([true, false]);
});

test('a form that is optional as a whole requires no field', () => {
  const converter = n.fromForm(n.toOptional(n.toObjectOf({ query: n.toText })));
  expect([takesEmpty(converter), requiredIn(converter)]).toEqual([true, []]);
});

test('asking for a schema calls no transform, and no maker of a default', () => {
  const [change, make] = [vi.fn(), vi.fn()];
  const shape = { on: n.transform(n.toBoolean, change), id: n.withDefault(n.toText, make) };
  expect(requiredIn(n.fromForm(n.toObjectOf(shape)))).toEqual([]);
  expect([change.mock.calls, make.mock.calls]).toEqual([[], []]);
});
