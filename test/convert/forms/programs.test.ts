import { expect, test } from 'vitest';
import { tsc } from '../../support/compilers.js';

test('the form programs compile against the real packages', () => {
  expect(tsc('typescript-7', '-p', 'test/convert/forms/programs')).toBe('');
});
