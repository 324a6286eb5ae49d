import fc from 'fast-check';
import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { specializeConverter } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';
import { shapeWithForms } from './arbitraries.js';

/** As text, so that the order of keys counts. */
function outcomeOf(input, converter) {
  const { value, issues } = c.tryConvert(input, converter);
  return JSON.stringify({ value, issues }, (_, item) => item ?? `(${item})`);
}

const READERS = [
  [(shape) => c.fromForm(shape), (fields) => new URLSearchParams(fields)],
  [(shape) => c.fromForm(shape, { lineBreaks: 'lf' }), Object.fromEntries],
  [c.fromEnv, Object.fromEntries],
];

describe.each([
  ['compileConverter', compileConverter, 0, 150],
  ['specializeConverter', specializeConverter, 1100, 25],
])('under %s', (_, faster, warmUp, numRuns) => {
  test('fromForm and fromEnv give the same output and issues, around it and inside it', () => {
    const passed = new Set();
    fc.assert(
      fc.property(shapeWithForms, fc.constantFrom(...READERS), ({ make, forms }, [from, send]) => {
        const shape = make(n, c);
        const plain = from(shape);
        const inputs = forms.map((fields) => send(fields));
        const expected = inputs.map((input) => outcomeOf(input, plain));
        for (const input of inputs) passed.add(c.tryConvert(input, plain).ok);
        for (const fast of [faster(plain), from(faster(shape))]) {
          for (let count = 0; count < warmUp; count++) c.tryConvert(inputs[count % 6], fast);
          expect(inputs.map((input) => outcomeOf(input, fast))).toEqual(expected);
        }
      }),
      { seed: 1, numRuns },
    );
    expect(passed).toEqual(new Set([true, false]));
  });

  test('the options hold, and a function of the user runs once', () => {
    const texts = [];
    const text = c.transform(c.toText, (text) => texts.push(text));
    const body = c.fromForm(c.toObjectOf({ text, count: c.toInteger }), { lineBreaks: 'lf' });
    const toRequest = faster(c.toObjectOf({ body }));
    for (let count = 0; count <= warmUp; count++)
      c.convert({ body: { text: 'a\r\nb', count: '1' } }, toRequest);
    const { issues } = c.tryConvert({ body: { text: 'a\r\nb', count: '' } }, toRequest);
    expect(issues).toMatchObject([{ path: ['body', 'count'], code: 'missing_key' }]);
    expect(texts).toEqual(Array(warmUp + 2).fill('a\nb'));
  });
});
