import { describe, expect, test } from 'vitest';
import { COMPILERS, tsc } from './support/compilers.js';

describe.each(COMPILERS)('TypeScript %s', (_, compiler) => {
  test('the types are exact, with no DOM, no Node types and no skipLibCheck', () => {
    expect(tsc(compiler, '-p', 'test/types')).toBe('');
  });

  test('a program written against the first release compiles', () => {
    expect(tsc(compiler, '-p', 'test/released')).toBe('');
  });

  test('the types are exact with exactOptionalPropertyTypes', () => {
    expect(tsc(compiler, '-p', 'test/types', '--exactOptionalPropertyTypes')).toBe('');
  });
});

test('the frameworks infer the right types from the adapters', () => {
  expect(tsc('typescript', '-p', 'test/frameworks')).toBe('');
});
