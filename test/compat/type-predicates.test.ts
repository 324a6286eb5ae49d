import * as theirs from '@tool-belt/type-predicates';
import * as root from 'narrowly';
import * as ours from 'narrowly/compat/type-predicates';
import { isNumber, isString } from 'narrowly/compat/type-predicates';
import { expect, test } from 'vitest';
import { bundle } from '../../scripts/bundles.mjs';
import { foreign, local, thrownBy } from '../support/helpers.js';

const ENTRY = 'narrowly/compat/type-predicates';
const PREDICATES = Object.keys(theirs).filter((name) => /^is(?!Union)/.test(name));

function passes(assertion, ...args) {
  try {
    return (assertion(...args), true);
  } catch {
    return false;
  }
}

test('all 140 exports exist', () => {
  const names = Object.keys(theirs).filter((name) => name !== 'default');
  expect([names.length, names.filter((name) => typeof ours[name] !== 'function')]).toEqual([
    140,
    [],
  ]);
});

/** The faults that are not kept: a trusted tag, and emptiness that is not a record's. */
const isFault = (name, source, value) =>
  (source.includes('toStringTag') && !root[name](value) === !ours[name](value)) ||
  (name === 'isEmptyObject' && !root.isRecord(value));

test.each(PREDICATES)('%s agrees with the original on every sample, in both realms', (name) => {
  const assertion = ours[`assertIs${name.slice(2)}`];
  for (const [, source, value] of local) {
    const expected = isFault(name, source, value) ? root[name](value) : theirs[name](value);
    expect([ours[name](value), passes(assertion, value)], source).toEqual([expected, expected]);
  }
  const answers = new Map(local.map(([, source, value]) => [source, ours[name](value)]));
  for (const [, source, value] of foreign)
    expect(ours[name](value), source).toBe(answers.get(source));
});

test.each(['Array', 'Set', 'Map', 'Record'])(
  'is%s agrees with the original under validators',
  (kind) => {
    const values = [
      [],
      ['a'],
      ['a', 1],
      new Set(['a']),
      new Set([1]),
      new Map([['a', 1]]),
      new Map([[1, 'a']]),
      {},
      { a: 1 },
      { a: 'b' },
      null,
    ];
    const validators = [undefined, isString, isNumber];
    for (const valueValidator of validators) {
      for (const keyValidator of validators) {
        const options = { valueValidator, keyValidator };
        const expected = values.map((value) => theirs[`is${kind}`](value, options));
        expect(values.map((value) => ours[`is${kind}`](value, options))).toEqual(expected);
        expect(values.map((value) => passes(ours[`assertIs${kind}`], value, options))).toEqual(
          expected,
        );
      }
    }
    expect(values.filter(ours[`is${kind}`])).toEqual(
      values.filter((value) => theirs[`is${kind}`](value)),
    );
  },
);

test('isObject heeds its validators, a hole is undefined, and an error has a message', () => {
  expect(
    [{ a: '' }, { a: 1 }].map((value) => ours.isObject(value, { valueValidator: isString })),
  ).toEqual([true, false]);
  expect(ours.isArray([, 'a'], { valueValidator: isString })).toBe(false);
  expect(ours.isMap(Object.create(Map.prototype), { keyValidator: isString })).toBe(false);
  expect(thrownBy(() => ours.assertIsArray(1))).toBeInstanceOf(TypeError);
  expect(() => ours.assertIsSet(new Set([1]), { valueValidator: isString })).toThrow(
    'Expected Set whose members pass',
  );
  expect(() => ours.assertIsArray([1], { valueValidator: isString, message: 'Own' })).toThrow(
    'Own',
  );
});

test('createTypeGuard binds its options, and createTypeAssertion passes them on', () => {
  expect(
    [['a'], [1]].filter(ours.createTypeGuard(ours.isArray, { valueValidator: isString })),
  ).toEqual([['a']]);
  const assertion = ours.createTypeAssertion(ours.isArray);
  assertion([1]);
  expect(() => assertion(1)).toThrow('Expected array, got number');
  expect(() => assertion([1], { valueValidator: isString, message: 'Own' })).toThrow('Own');
});

test('its guards compose and explain', () => {
  const guard = ours.objectOf({ list: ours.isArray, run: ours.isFunction });
  expect(
    ours.explain({ list: 1, run: async () => {} }, guard).map(({ expected }) => expected),
  ).toEqual(['array', 'ordinary function']);
});

test('an import of one name stays small', () => {
  for (const entry of [ENTRY, 'narrowly/compat/type-check']) {
    const text = bundle(`export { isString } from '${entry}';`);
    expect(text.length).toBeLessThan(150);
  }
});
