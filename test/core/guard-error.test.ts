import { createRequire } from 'node:module';
import * as n from 'narrowly';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/helpers.js';

test('a failed assertion throws a TypeError with one issue', () => {
  const error = thrownBy(() => n.assertIsString(1));
  const message = 'Expected string, got number';
  expect(error).toBeInstanceOf(TypeError);
  expect(error).toMatchObject({ name: 'GuardError', message });
  expect(error.issues).toEqual([
    { code: 'wrong_type', path: [], expected: 'string', received: 'number', message },
  ]);
});

test.each(['Name missing', { message: 'Name missing' }])(
  'the message can be given as %j',
  (options) => {
    expect(thrownBy(() => n.assertIsString(1, options)).message).toBe('Name missing');
  },
);

test('any value gets a message that names its kind alone', () => {
  const cycle = {};
  cycle.self = cycle;
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  const values = [
    Symbol('secret'),
    1n,
    Object.create(null),
    cycle,
    proxy,
    { [Symbol.toStringTag]: 'secret' },
    ['secret'],
    NaN,
    null,
  ];
  expect(values.map((value) => thrownBy(() => n.assertIsString(value)).message)).toEqual(
    ['symbol', 'bigint', 'object', 'object', 'object', 'object', 'array', 'NaN', 'null'].map(
      (kind) => `Expected string, got ${kind}`,
    ),
  );
});

test('isGuardError knows one from another copy of the package', () => {
  const error = thrownBy(() => createRequire(import.meta.url)('narrowly').assertIsString(1));
  expect([error instanceof n.GuardError, n.isGuardError(error)]).toEqual([false, true]);
  expect(n.isGuardError({ name: 'GuardError', issues: [] })).toBe(false);
});
