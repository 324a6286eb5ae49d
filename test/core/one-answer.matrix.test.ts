import { test } from 'vitest';
import { expectOneAnswer } from './outcomes.js';

test.each([2, 3, 4, 5])('no outcome depends on the way of running, with the seed %i', (seed) =>
  expectOneAnswer(100, seed),
);
