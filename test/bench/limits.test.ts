import { expect, test } from 'vitest';
import { costsOf, judgeCosts } from '../../bench/gate/limits.js';

const RECORDED = { plain: { flat: 100 } };

const passes = (cases) => judgeCosts({ plain: cases }, RECORDED).every(({ ok }) => ok);

test('no cost that passes the gate passes again at 1.5 times as much', () => {
  const passing = Array.from({ length: 300 }, (_, cost) => cost).filter((flat) => passes({ flat }));
  expect(passing).toEqual(expect.arrayContaining([90, 100, 110]));
  expect(passing.filter((flat) => passes({ flat: 1.5 * flat }))).toEqual([]);
});

test('a case that is not counted, or not recorded, fails', () => {
  expect([{}, { flat: NaN }, { flat: 100, order: 1 }].map(passes)).toEqual([false, false, false]);
});

test('an engine that needs more instructions for everything has the same costs', () => {
  expect(costsOf({ plain: { flat: 2800 } }, 14_000)).toEqual(
    costsOf({ plain: { flat: 1400 } }, 7000),
  );
});
