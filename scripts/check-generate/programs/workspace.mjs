import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Money } from '@acme/core';
import { isOrder } from './guards.js';

assert.match(readFileSync('guards.js', 'utf8'), /import \{ Money \} from '@acme\/core'/);
const order = (count, price) => ({ lines: [{ count, price }], total: new Money(1) });
assert.deepEqual(
  [order(1, new Money(1)), order(0, new Money(1)), order(1, { cents: 1 })].map(isOrder),
  [true, false, false],
);
