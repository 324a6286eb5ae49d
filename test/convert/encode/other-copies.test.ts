import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { expect, test } from 'vitest';
import * as released from '../../released/narrowly-159e298.mjs';
import * as first from '../../released/narrowly-convert-0.1.0.mjs';

const ISO = '1970-01-01T00:00:00.000Z';

test('parts whose nodes lack a way back are a TypeError', () => {
  for (const [part, what] of [
    [released.splitBy(',', released.toInteger), 'a splitBy from an older version'],
    [released.transform(released.toInteger, String, Number), 'a transform without back'],
    [released.toInstanceOf(class {}, {}), 'a transform without back'],
    [first.toInteger, 'a converter from an older version'],
    [{ ...c.toInteger, '~node': { kind: 'toFuture' } }, 'a converter from a newer version'],
    [
      { ...c.toInteger, '~node': { kind: 'scalar', name: 'toFuture' } },
      'a converter from a newer version',
    ],
  ])
    expect(() => c.encode({ part: 1 }, c.toObjectOf({ part }))).toThrow(
      TypeError(`encode has no way back through ${what} at part`),
    );
});

test('a number is never written with a separator that its node does not name', () => {
  const toSizes = c.splitBy(';', released.toNumberIn({ decimal: ',', group: '.' }));
  expect(c.encode([1000], toSizes)).toBe('1000');
  expect(() => c.encode([1.234], toSizes)).toThrow(n.GuardError);
});

test('the released containers hold and derive the new parts', () => {
  const toOrder = released.toObjectOf({
    sizes: c.splitBy(',', released.toInteger),
    at: released.toOptional(c.transform(released.toDate, Number, (time) => new Date(time))),
  });
  expect(c.encode({ sizes: [1, 2], at: 0 }, released.partial(toOrder))).toEqual({
    sizes: '1,2',
    at: ISO,
  });
  expect(() => c.encode({ sizes: [1, 'a'] }, toOrder)).toThrow(
    'Expected number at sizes[1], got string',
  );
});
