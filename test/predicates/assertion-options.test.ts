import * as n from 'narrowly';
import { assertIsString } from 'narrowly';
import * as messages from 'narrowly/messages';
import { expect, test, vi } from 'vitest';
import { thrownBy } from '../support/helpers.js';

const FLAT = Object.keys(n).filter(
  (name) => /^assertIs[A-Z]/.test(name) && n[name].length === 2 && !/Unknown/.test(name),
);

test.each([
  { label: 'options.port' },
  { label: '' },
  { label: 'port', message: 'No port' },
  { label: 'port', message: messages.german },
  { label: 'port', message: messages.showValues },
  { message: messages.showValues },
  { message: () => undefined },
])('an assertion words its issue as parse does, with %o', (options) => {
  for (const name of FLAT) {
    const predicate = n[name.replace('assertIs', 'is')];
    const bad = ['80 80', 8.5, null, undefined, Object].filter((value) => !predicate(value));
    expect(bad, name).not.toEqual([]);
    for (const value of bad) {
      const { issues } = thrownBy(() => n.parse(value, predicate, options));
      const error = thrownBy(() => n[name](value, options));
      expect([error.message, error.issues], name).toEqual([issues[0].message, issues]);
    }
  }
});

test('the label names what was wrong', () => {
  const options = { label: 'port' };
  expect(() => assertIsString(80, options)).toThrow('Expected string at port, got number');
  expect(() => n.assertIsOfType(80, 'string', options)).toThrow('Expected string at port');
  expect(() => n.assertIsEqual(80, 81, options)).toThrow('at port, got number');
  expect(() => assertIsString(80, { ...options, message: messages.showValues })).toThrow(
    'Expected string at port, got 80',
  );
});

test('a message function runs only for a bad value, which the error does not keep', () => {
  const message = vi.fn(() => 'No');
  assertIsString('a', { message });
  expect(message).not.toHaveBeenCalled();
  expect(JSON.stringify(thrownBy(() => assertIsString(8080, { message })))).not.toContain('8080');
  expect(message.mock.calls[0][2]).toEqual({ value: 8080 });
});

test('null and an index are no options', () => {
  for (const options of [null, 0])
    expect(() => assertIsString(1, options)).toThrow(/^Expected string, got number$/);
});
