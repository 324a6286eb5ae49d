import { expect, test } from 'vitest';
import { forCases } from './support/arbitraries.js';
import { reference } from './support/reference.js';

test('every guard agrees with the plain reading of its node', () => {
  const answers = [];
  forCases((guard, values) => {
    const expected = values.map((value) => reference(guard, value));
    expect(values.map(guard)).toEqual(expected);
    answers.push(...expected);
  });
  // The cases prove little unless both answers are common.
  expect(answers.filter(Boolean).length / answers.length).toBeCloseTo(0.5, 0.4);
});
