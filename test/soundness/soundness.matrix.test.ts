import { expect, test } from 'vitest';
import { COMPILERS } from '../support/compilers.js';
import { faultsUnder, FLAT, NESTED, written } from './lines.js';

test('each value stays in the branch that it took: every pair of composers', () => {
  expect(faultsUnder('typescript-7', 'pairs', written(NESTED))).toEqual([]);
}, 600_000);

// These take minutes over all lines, which SOUNDNESS_STRIDE=1 asks for.
const stride = Number(process.env.SOUNDNESS_STRIDE ?? 7);

test.each(COMPILERS.slice(0, -1))(
  'and on TypeScript %s',
  (version, compiler) => {
    const lines = written([...FLAT, ...NESTED], stride);
    expect(faultsUnder(compiler, `branches-${version}`, lines)).toEqual([]);
  },
  1_200_000,
);
