import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { specializeConverter } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';

/** An object whose `id` notes the code that reads it. */
function watched(id, readers) {
  return {
    get id() {
      readers.push(Error().stack.split('\n')[2]);
      return id;
    },
  };
}

const toRow = c.toObjectOf({ id: c.toInteger });

describe.each([compileConverter, specializeConverter])('%o on a bad value', (speedUp) => {
  test('runs its plan once, and then looks for the issues', async () => {
    const converter = speedUp(toRow);
    for (const run of [
      (value) => c.tryConvert(value, converter),
      (value) => expect(() => c.convert(value, converter)).toThrow(n.GuardError),
      (value) => c.tryConvertAsync(value, converter),
      c.toStandardConverter(converter)['~standard'].validate,
    ]) {
      const readers = [];
      await run(watched('x', readers));
      expect(readers).toHaveLength(2);
    }
  });

  test('asks a predicate under stripped as often as the plain converter does', () => {
    const [plain, faster] = [(converter) => converter, speedUp].map((form) => {
      let calls = 0;
      c.tryConvert({ id: 1 }, form(c.stripped(n.objectOf({ id: () => ++calls < 0 }))));
      return calls;
    });
    expect(faster).toBe(plain);
  });

  test.each([
    ['objects', (inner) => c.toObjectOf({ next: inner }), 12],
    ['unions', (inner) => c.toObjectOf({ next: c.toUnion(inner, n.isNull) }), 300],
  ])('does not go through 30 levels of %s again and again', (_, wrap, most) => {
    const readers = [];
    let [converter, value] = [toRow, watched('x', readers)];
    for (let level = 0; level < 30; level++)
      [converter, value] = [wrap(converter), { next: value }];
    expect(c.tryConvert(value, speedUp(converter)).issues).toHaveLength(1);
    expect(readers.length).toBeLessThan(most);
  });
});

test('the good parts of a bad value are still read by compiled code', () => {
  const [good, bad] = [[], []];
  const rows = [watched('x', bad), watched(1, good)];
  expect(c.tryConvert(rows, compileConverter(c.toArrayOf(toRow))).issues).toHaveLength(1);
  expect(good).toEqual([expect.stringContaining('eval at')]);
  expect(bad.at(-1)).not.toContain('eval at');
});
