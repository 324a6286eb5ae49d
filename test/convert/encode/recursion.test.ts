import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { expect, test } from 'vitest';

const EPOCH = new Date(0);

const chain = (length, wrap, end) => Array.from({ length }).reduce(wrap, end);

/** A recursive converter, made by a function of itself. */
function recursive(make, options) {
  const converter = c.toLazy(() => make(converter), options);
  return converter;
}

const toLink = (next) => c.toObjectOf({ at: c.toDate, next });
const link = (next) => ({ at: EPOCH, next });

test.each([
  ['a list', (self) => toLink(c.toNullable(self))],
  ['a union', (self) => c.toUnion(n.isNull, toLink(self))],
  ['a pipe', (self) => c.pipe(toLink(c.toNullable(self)), Boolean)],
])('%s is followed for 1,000 levels and no further, and a cycle is refused', (_, make) => {
  const converter = recursive(make);
  const value = chain(1000, link, null);
  let levels = 0;
  for (let encoded = c.encode(value, converter); encoded; encoded = encoded.next) levels++;
  expect(levels).toBe(1000);
  expect(() => c.encode(link(value), converter)).toThrow('Expected less nesting');
  const cycle = link(null);
  cycle.next = link(cycle);
  expect(() => c.encode(cycle, converter)).toThrow('Expected no cycle at next.next, got object');
});

test('maxDepth holds, and the end of the stack is an issue', () => {
  const make = (self) => toLink(c.toNullable(self));
  expect(() => c.encode(chain(3, link, null), recursive(make, { maxDepth: 2 }))).toThrow(
    n.GuardError,
  );
  expect(() => c.encode(chain(1e5, link, null), recursive(make, { maxDepth: Infinity }))).toThrow(
    n.GuardError,
  );
});

test('a shared object is encoded once', () => {
  const toPair = recursive((self) => c.toArrayOf(self));
  const encoded = c.encode(
    chain(100, (half) => [half, half], []),
    toPair,
  );
  expect(encoded[0]).toBe(encoded[1]);
});

test.each([
  ['good', null],
  ['bad', 'end'],
])(
  'the work on a %s value is linear, though members and forms are tried in turn',
  (quality, end) => {
    let calls = 0;
    const counted = (value) => (calls++, value);
    const converter = recursive((self) => {
      const member = (last) =>
        c.transform(
          c.toObjectOf({ next: self, at: c.transform(last, counted, counted) }),
          counted,
          counted,
        );
      const later = c.toObjectOf({ next: n.isUnknown, at: n.isUnknown });
      return c.toUnion(n.isNull, member(c.toBoolean), c.pipe(member(c.toDate), later));
    });
    const callsAt = (length) => {
      calls = 0;
      const encode = () => c.encode(chain(length, link, end), converter);
      if (quality === 'bad') expect(encode).toThrow(n.GuardError);
      else encode();
      return calls;
    };
    expect(callsAt(200)).toBeLessThan(callsAt(50) * 4.2);
  },
);
