import { expect, test } from 'vitest';
import { COMPOSERS, LEAVES } from './composers.js';
import { exported, faultsUnder, FLAT, lineFor, NESTED, written } from './lines.js';
import { GROUPS } from './values.js';

test('every composer has a row', () => {
  expect(exported('composers').filter((name) => !(name in COMPOSERS || name in LEAVES))).toEqual(
    [],
  );
});

test('a guard that claims too much is caught', () => {
  const line = lineFor('n.isInteger', GROUPS[0]);
  const lies = ['n.Guard<number>', 'unknown as n.Refinement<string>'].map((type) =>
    line.replace('n.isInteger', `n.isInteger as ${type}`),
  );
  expect(faultsUnder('typescript-7', 'lies', lies)).toEqual([
    'n.isInteger as n.Guard<number>: failed<typeof x, number>()',
    'n.isInteger as unknown as n.Refinement<string>: passed<typeof x, number, typeof g>()',
    'n.isInteger as unknown as n.Refinement<string>: kept<(typeof ys)[number], number, typeof g>()',
  ]);
});

test('each value stays in the branch that it took: every predicate, and some pairs of composers', () => {
  const lines = [...written(FLAT), ...written(NESTED, 13)];
  expect(faultsUnder('typescript-7', 'branches', lines)).toEqual([]);
});
