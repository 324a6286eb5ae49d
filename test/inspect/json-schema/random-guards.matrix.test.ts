import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { toJsonSchema } from 'narrowly';
import { expect, test } from 'vitest';
import { cases } from '../../support/arbitraries.js';

test.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('Ajv on %s agrees with random guards', (target, Validator) => {
  const ajv = addFormats(
    new Validator({ strict: false, ownProperties: true, code: { optimize: false } }),
  );

  let compared = 0;
  for (const one of fc.sample(cases({ json: true }), { seed: 1, numRuns: 1200 })) {
    const text = fc.stringify(one);
    // Ajv skips a property named __proto__, and its deep equality calls a value's own toString.
    if (/"__proto__":/.test(text.split(' on ')[0])) continue;
    const passes = ajv.compile(toJsonSchema(one.guard, { target }));
    const values = one.values.map((value) => JSON.parse(JSON.stringify(value)));
    expect(
      values.map((value) => passes(value)),
      text,
    ).toEqual(values.map(one.guard));
    compared++;
  }
  expect(compared).toBeGreaterThanOrEqual(600);
});
