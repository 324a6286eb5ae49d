import { types } from 'node:util';
import * as n from 'narrowly';
import { describe, expect, test } from 'vitest';
import { ACCEPTS, accepts } from '../support/accepts.js';
import { foreign, local, thrownBy } from '../support/helpers.js';

const assertionName = (name) => `assertIs${name.slice(2)}`;

function asserted(assertion, value) {
  try {
    return assertion(value) === undefined;
  } catch (error) {
    return error instanceof n.GuardError ? false : error;
  }
}

describe.each([
  ['this realm', local],
  ['node:vm', foreign],
])('samples from %s', (_, samples) => {
  test.each(ACCEPTS)('%s', (name, plural, groups) => {
    const answers = (check) => samples.map(([, source, value]) => [source, check(value)]);
    const expected = samples.map(([group, source]) => [source, accepts(groups, group)]);
    expect(answers(n[name])).toEqual(expected);
    expect(answers((value) => asserted(n[assertionName(name)], value))).toEqual(expected);
    expect(answers((value) => n[plural]([value, value]))).toEqual(expected);
  });
});

test('the table has a row for every predicate', () => {
  const withArguments = ['OfType', 'OneOfType', 'Equal', 'DeepEqual'];
  expect(
    Object.keys(n)
      .filter((name) => /^are[A-Z]/.test(name))
      .sort(),
  ).toEqual([...ACCEPTS.map((row) => row[1]), ...withArguments.map((name) => `are${name}`)].sort());
});

test.each(ACCEPTS)(
  '%s: the array form refuses non-arrays, passes [] and reads holes',
  (name, plural) => {
    expect([n[plural]('ab'), n[plural]({ length: 0 }), n[plural](null)]).toEqual([
      false,
      false,
      false,
    ]);
    expect(n[plural]([])).toBe(true);
    expect(n[plural](new Array(1))).toBe(n[name](undefined));
  },
);

test('array forms read every item', () => {
  expect([n.areStrings(['a', 1]), n.areNumbers([1, 'a']), n.areDates([new Date(), 1])]).toEqual([
    false,
    false,
    false,
  ]);
});

test('real values get the answers of node:util/types', () => {
  const real = [...local, ...foreign].filter(([group]) => group !== 'object.domException');
  const shared = ACCEPTS.map(([name]) => name).filter((name) => name in types);
  expect(shared.length).toBeGreaterThan(30);
  const ours = {
    ...Object.fromEntries(shared.map((name) => [name, n[name]])),
    // Node's kinds overlap where ours exclude each other.
    isGeneratorObject: n.isUnion(n.isGenerator, n.isAsyncGenerator),
    isGeneratorFunction: n.isUnion(n.isGeneratorFunction, n.isAsyncGeneratorFunction),
    isAsyncFunction: n.isUnion(n.isAsyncFunction, n.isAsyncGeneratorFunction),
  };
  for (const [name, guard] of Object.entries(ours)) {
    // Node does not see through `bind`.
    const differing = real.filter(
      ([, source, value]) => guard(value) !== types[name](value) && !source.includes('.bind'),
    );
    expect([name, differing.map(([, source]) => source)]).toEqual([name, []]);
  }
});

test('an index argument does no harm', () => {
  expect([[1], 'z'].filter(n.isArray)).toEqual([[1]]);
  expect(['a', 'b'].forEach(n.assertIsString)).toBeUndefined();
  expect(thrownBy(() => ['a', 1].forEach(n.assertIsString)).message).toBe(
    'Expected string, got number',
  );
});

describe('getTypeOf', () => {
  const NAMES = {
    undefined: 'undefined',
    null: 'null',
    boolean: 'true false',
    symbol: 'symbol',
    bigInt: 'bigint',
    nan: 'number.nan',
    number: 'number',
    string: 'string',
    function: 'function',
    array: 'object.array',
    date: 'object.date',
    regExp: 'object.regExp',
    error: 'object.error object.domException',
    promise: 'object.promise',
    map: 'object.map',
    set: 'object.set',
    weakMap: 'object.weakMap',
    weakSet: 'object.weakSet',
    weakRef: 'object.weakRef',
    buffer: 'object.typed.Uint8.buffer',
    typedArray: 'object.typed',
    dataView: 'object.dataView',
    arrayBuffer: 'object.arrayBuffer',
    sharedArrayBuffer: 'object.sharedArrayBuffer',
    stream: 'object.record.plain.stream',
    object: 'object',
  };

  test('names every sample, and isOfType agrees', () => {
    for (const [group, source, value] of [...local, ...foreign]) {
      const name = Object.keys(NAMES).find((key) => accepts(NAMES[key], group));
      expect([source, n.getTypeOf(value)]).toEqual([source, name]);
      expect(Object.keys(NAMES).filter((key) => n.isOfType(value, key))).toEqual([name]);
    }
  });

  test('isOfType and isOneOfType know integer and float, in all three forms', () => {
    expect(
      [1, 1.5, Infinity].map((x) => [n.isOfType(x, 'integer'), n.isOfType(x, 'float')]),
    ).toEqual([
      [true, false],
      [false, true],
      [false, false],
    ]);
    expect([n.areOfType([1, 2], 'integer'), n.areOfType([1, , 2], 'integer')]).toEqual([
      true,
      false,
    ]);
    expect([n.areOneOfType([1, null], ['null', 'number']), n.areOneOfType([''], ['null'])]).toEqual(
      [true, false],
    );
    expect(thrownBy(() => n.assertIsOfType(1, 'map')).message).toBe('Expected map, got number');
    expect(thrownBy(() => n.assertIsOneOfType(1, ['map', 'set'])).message).toBe(
      'Expected map or set, got number',
    );
  });

  test('an unknown name is an error', () => {
    expect(() => n.isOfType(1n, 'bigint')).toThrow(
      'isOfType needs a type name, and bigint is not one',
    );
  });
});

test('isEqual is SameValueZero, and its message shows neither value', () => {
  expect([n.isEqual(NaN, NaN), n.isEqual(0, -0), n.isEqual({}, {}), n.isEqual(1, '1')]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([n.areEqual([1, 1], 1), n.areEqual([1, 2], 1), n.areEqual(1, 1)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(thrownBy(() => n.assertIsEqual('guess', 'secret')).message).toBe(
    'Expected the given string, got string',
  );
});
