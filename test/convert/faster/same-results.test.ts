import { inspect } from 'node:util';
import fc from 'fast-check';
import { compileConverter } from 'narrowly/compile';
import { tryConvert } from 'narrowly/convert';
import { specializeConverter } from 'narrowly/specialize';
import { expect, test } from 'vitest';
import { scaled } from '../../support/effort.js';
import { freshEntry } from '../../support/fresh-specialize.js';
import { calls, converterCases } from './random-converters.js';

const show = (value) => inspect(value, { depth: null });

/** The text has keys in their order, and tells a hole from `undefined` and 0 from -0. */
function outcomeOf(value, converter, options) {
  calls.length = 0;
  try {
    return show([tryConvert(value, converter, options), calls]);
  } catch (error) {
    return show([`throws ${error}`, calls]);
  }
}

let fresh;
let uses = 0;

/** A supply of copies lasts for some dozens of converters, so it also runs out now and then. */
function hotSpecializeConverter(converter) {
  if (uses++ % 60 === 0) fresh = freshEntry(2);
  return fresh.specializeConverter(converter);
}

test('a faster converter gives the same output, key order and issues, and calls the same functions', () => {
  const { RUNS = scaled(700), SEED = 1 } = process.env;
  const counts = { good: 0, bad: 0, throws: 0 };
  fc.assert(
    fc.property(converterCases, ({ converter, values }) => {
      const forms = [compileConverter, specializeConverter, hotSpecializeConverter].map((speedUp) =>
        speedUp(converter),
      );
      for (const value of values) {
        const before = show(value);
        for (const options of [undefined, { maxIssues: 1 }]) {
          const expected = outcomeOf(value, converter, options);
          counts[
            /ok: true/.test(expected) ? 'good' : /ok: false/.test(expected) ? 'bad' : 'throws'
          ]++;
          for (const form of forms) expect(outcomeOf(value, form, options)).toBe(expected);
        }
        expect(show(value)).toBe(before);
      }
    }),
    { seed: Number(SEED), numRuns: Number(RUNS) },
  );
  expect(Math.min(counts.good, counts.bad)).toBeGreaterThan(Number(RUNS));
});
