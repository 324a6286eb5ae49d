import { expect, test } from 'vitest';
import { compileApplication } from './compile.js';

test('an application compiles, with declarations', () =>
  expect(compileApplication('narrowly', 'typescript-7')).toBe(''));
