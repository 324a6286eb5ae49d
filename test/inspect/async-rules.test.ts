import * as n from 'narrowly';
import { isString, refine } from 'narrowly';
import { compile, precompiled } from 'narrowly/compile';
import { guardFrom } from 'narrowly/type-text';
import { describe, expect, test } from 'vitest';

describe('an asynchronous test', () => {
  const MAKERS = [
    (test) => refine(isString, test),
    (test) => refine(isString, n.withMessage(test, 'Taken')),
    (test) => refine(isString, n.withPath(test, ['a'])),
    (test) => n.createTypeGuard(test),
    (test) => n.named(test, 'Free'),
  ];

  test.each(MAKERS)('is refused when the guard is built (%#)', (make) => {
    for (const test of [async () => false, async function* () {}, function* () {}])
      expect(() => make(test)).toThrow(/answers at once, not with a promise/);
  });

  test.each(MAKERS)('or else when it first gives a promise (%#)', (make) => {
    const guard = make(() => Promise.resolve(false));
    for (const check of [guard, compile(guard)]) expect(() => check('a')).toThrow(TypeError);
  });

  test.each([
    (test) => n.objectOf({ name: test }),
    (test) => n.arrayOf(test),
    (test) => n.isUnion(isString, test),
    (test) => n.optional(test),
    (test) => n.not(test),
    (test) => n.validate('a', test),
    (test) => compile(test),
    (test) => precompiled(isString, test),
    (test) => guardFrom('Free', { Free: test }),
  ])('is refused in the place of a guard (%#)', (make) => {
    expect(() => make(async () => false)).toThrow(/needs a guard, got AsyncFunction/);
  });

  // Looking at each answer would slow every guard of one's own, and the types refuse this one.
  test('shows in the place of a guard only inside createTypeGuard, if it is not marked async', () => {
    const handsOn = () => Promise.resolve(false);
    expect(n.objectOf({ a: handsOn })({ a: 1 })).toBe(true);
    expect(() => n.objectOf({ a: n.createTypeGuard(handsOn) })({ a: 1 })).toThrow(TypeError);
  });

  test('is refused as what uniqueBy compares', () => {
    expect(() => n.uniqueBy(async (item) => item)).toThrow(/answers at once/);
  });

  test('while any other truthy answer passes', () => {
    expect(['a', 'b'].map(refine(isString, (text) => text.match(/a/)))).toEqual([true, false]);
  });
});
