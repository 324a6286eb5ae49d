import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { specializeConverter } from 'narrowly/specialize';
import { expect, test } from 'vitest';
import * as released from '../../released/narrowly-159e298.mjs';
import { scaled } from '../../support/effort.js';
import { cases } from './random-converters.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** Asks a question of each value that a random converter makes. */
function forEachValue(runs, check) {
  const { RUNS = scaled(runs), SEED = 1 } = process.env;
  let values = 0;
  fc.assert(
    fc.property(cases, (one) => {
      const converter = one.make(c);
      for (const input of one.inputs) {
        const made = c.tryConvert(input, converter);
        if (!made.ok) continue;
        values++;
        check(made.value, converter, one);
      }
    }),
    { numRuns: Number(RUNS), seed: Number(SEED) },
  );
  expect(values).toBeGreaterThan(Number(RUNS));
}

test('what encode gives passes through JSON, and converts to an equal value', () => {
  forEachValue(800, (value, converter) => {
    const encoded = c.encode(value, converter);
    expect(throughJson(encoded)).toEqual(encoded);
    expect(c.convert(throughJson(encoded), converter)).toEqual(value);
  });
});

test('what encode gives is valid under the input schema', () => {
  const ajv = addFormats(new Ajv({ strict: false }));
  const validators = new WeakMap();
  forEachValue(120, (value, converter) => {
    if (!validators.has(converter))
      validators.set(converter, ajv.compile(n.toJsonSchema(converter, { unsupported: 'open' })));
    const isValid = validators.get(converter);
    isValid(throughJson(c.encode(value, converter)));
    expect(isValid.errors).toBeNull();
  });
});

test('a compiled or specialized converter encodes as the plain one does', () => {
  forEachValue(100, (value, converter) => {
    const encoded = c.encode(value, converter);
    expect(c.encode(value, compileConverter(converter))).toStrictEqual(encoded);
    expect(c.encode(value, specializeConverter(converter))).toStrictEqual(encoded);
  });
});

test('a converter from the released copy of the package encodes as this one does', () => {
  forEachValue(300, (value, converter, { make, text }) => {
    // The released nodes have no way back for these.
    if (/splitBy|list of text|transform|toInstanceOf|toNumberIn/.test(text)) return;
    expect(c.encode(value, make(released))).toStrictEqual(c.encode(value, converter));
  });
});
