import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from '../support/arbitraries.js';
import { scaled } from '../support/effort.js';
import { nested } from '../support/helpers.js';
import { reference } from '../support/reference.js';
import { answerOf, converting, expectOneAnswer, outcomeOf, READERS, WARM } from './outcomes.js';
import { WAYS } from './ways.js';

test('no outcome depends on the way of running, or on how often it has run', () =>
  expectOneAnswer(40, 1));

test('a function or a getter runs only once all that is declared before it has passed', () => {
  const n = WAYS.plain();
  let throws = 0;
  const property = fc.property(cases({ traps: true, library: n }), ({ guard, text, values }) => {
    // A union reads its tag first, and tries its members in an order of its own.
    if (/isUnion|chainOf/.test(text)) return;
    for (const value of values) {
      const expected = answerOf((same) => !!reference(guard, same), value);
      const answers = Array.from({ length: WARM }, () => answerOf(guard, value));
      expect([...new Set(answers)]).toEqual([expected]);
      throws += typeof expected === 'string';
    }
  });
  fc.assert(property, { seed: 1, numRuns: scaled(800) });
  expect(throws).toBeGreaterThan(scaled(100));
});

describe.each(Object.keys(WAYS))('%s, with the real thresholds', (way) => {
  const n = WAYS[way]();
  const answersOf = (guard, value) => [
    ...new Set(Array.from({ length: 1100 }, () => answerOf(guard, value))),
  ];

  test('a register entry is at work in just its own way', () => {
    expect('ungated' in n.objectOf({})['~node']).toBe(way.endsWith('register'));
  });

  test('a rule is not asked about what an earlier key refuses', () => {
    const body = n.refine(n.isString, (text) => !!new URL(text));
    const guard = n.fast(n.objectOf({ kind: n.literal('link'), body }));
    expect(answersOf(guard, { body: 'hello', kind: 'text' })).toEqual([false]);
  });

  test('nor is a getter read', () => {
    const result = {
      get data() {
        throw new Error('No data');
      },
      ok: false,
    };
    const guard = n.fast(n.objectOf({ ok: n.isTrue, data: n.isString }));
    expect(answersOf(guard, result)).toEqual([false]);
  });

  class Settings {
    get port() {
      return 80;
    }
  }

  test.each([
    ['an own key', { port: 80 }, true],
    ['an own key with no value', { port: undefined }, true],
    ['a key that is not enumerable', Object.defineProperty({}, 'port', { value: 80 }), true],
    ['an inherited key', Object.create({ port: 80 }), true],
    ['an inherited key with no value', Object.create({ port: undefined }), true],
    ['the getter of a class', new Settings(), true],
    ['a proxy that only gives it', new Proxy({}, { get: (_, key) => ({ port: 80 })[key] }), true],
    ['a proxy that denies it', new Proxy({ port: 80 }, { has: () => false }), true],
    ['a proxy that only claims it', new Proxy({}, { has: (_, key) => key === 'port' }), true],
    ['a proxy that gives nothing', new Proxy({}, { get: () => undefined }), false],
    ['no key', {}, false],
    ['no key and no prototype', Object.create(null), false],
  ])('all agree on whether a key is present: %s', async (_, value, isPresent) => {
    const demands = [n.objectOf({ port: n.isUnknown }), n.hasKey('port')].map(n.fast);
    const forbids = n.fast(n.objectOf({ port: n.exactOptional(n.isString) }));
    for (const guard of [...demands, forbids]) {
      const expected = guard === forbids ? !isPresent : isPresent;
      expect(answersOf(guard, value)).toEqual([expected]);
      for (const [name, readerOf] of Object.entries(READERS)) {
        if (name === 'converters') continue;
        expect((await outcomeOf(readerOf(n, guard), value)).answer, name).toBe(expected);
      }
    }

    const maybe = n.objectOf({ port: n.optional(n.isNumber) });
    const copiers = ['strip', 'stripped', 'converters'].map((name) => READERS[name](n, maybe));
    for (const copy of copiers)
      expect(answersOf((same) => 'port' in copy(same), value)).toEqual([isPresent]);
    const fill = converting(n, n.toObjectOf({ port: n.withDefault(n.isNumber, 1) }));
    expect(answersOf((same) => fill(same).port, value)).toEqual([value.port ?? 1]);
  });

  test.each([
    ['a tagged union with a rule', 1000, (next) => n.refine(next, () => true)],
    [
      'eight wrappers a level',
      700,
      (next) =>
        nested(2, next, (inner) =>
          n.named(n.readonly(n.nullable(n.refine(inner, () => true))), 'Next'),
        ),
    ],
    ['forty wrappers a level', 1000, (next) => nested(40, next, (inner) => n.nullable(inner))],
  ])('%s is followed to %i levels, cold and hot', (_, levels, wrap) => {
    const next = wrap(n.lazy(() => isList));
    const isList = n.isUnion(
      n.objectOf({ type: n.literal('end') }),
      n.objectOf({ type: n.literal('more'), next }),
    );
    const listOf = (end) => nested(levels, { type: end }, (rest) => ({ type: 'more', next: rest }));
    const guard = n.fast(isList);
    const values = [listOf('end'), listOf('other')];
    expect(values.map(guard)).toEqual([true, false]);
    answersOf(guard, { type: 'more', next: { type: 'end' } });
    expect(values.map(guard)).toEqual([true, false]);
  });

  test('strip keeps all that isUnknown declares, also under a rule', () => {
    const guard = n.refine(n.recordOf(n.isString, n.isUnknown), () => true);
    expect(n.strip({ a: { x: 1 } }, n.fast(guard))).toEqual({ a: { x: 1 } });
  });
});
