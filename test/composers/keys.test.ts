import * as n from 'narrowly';
import { isNumber, isString, literal, objectOf, optional, refine } from 'narrowly';
import { compile } from 'narrowly/compile';
import { describe, expect, test } from 'vitest';

/** The answer, on which the guard, its compiled form and its explanation have to agree. */
function answerOf(guard, value) {
  const answer = guard(value);
  expect([compile(guard)(value), !n.explain(value, guard).length]).toEqual([answer, answer]);
  return answer;
}

describe('a missing key', () => {
  const isShort = (text) => text === undefined || text.length < 3;

  test.each([
    [true, refine(optional(isString), isShort)],
    [true, refine(n.exactOptional(isString), n.minLength(1))],
    [true, n.isUnion(optional(isNumber), literal(''))],
    [true, n.isUnion(isString, n.isUnion(n.nullish(isNumber)))],
    [true, n.isIntersection(optional(isString), optional(n.isEmail))],
    [false, n.isIntersection(optional(isString), n.isUnknown)],
    [false, n.isUnion(isString, n.isUndefined)],
    [false, refine(optional(isString), (text) => text !== undefined)],
  ])('%#: passes is %s', (passes, guard) => {
    expect(answerOf(objectOf({ a: guard }), {})).toBe(passes);
    expect(answerOf(n.tupleOf([guard]), [])).toBe(passes);
    expect(answerOf(n.required(objectOf({ a: guard })), {})).toBe(false);
  });

  test('fails under a rule that throws on undefined', () => {
    expect(objectOf({ a: refine(optional(isString), (text) => text.length > 0) })({})).toBe(false);
  });

  test('and the rule still judges a key that is there', () => {
    const guard = objectOf({ a: refine(optional(isString), isShort) });
    expect([{ a: 'ab' }, { a: 'abc' }].map((value) => answerOf(n.required(guard), value))).toEqual([
      true,
      false,
    ]);
  });
});

describe('the keys of a record', () => {
  enum Level {
    Low,
    High,
  }

  test.each([
    [n.isInteger, ['1', '-1', '0'], ['1.5', '01', '1e3', ' 1', '', '-0', 'a']],
    [n.enumOf(Level), ['0', '1'], ['2', 'Low']],
    [refine(isNumber, n.atLeast(1)), ['1.5'], ['0']],
    [n.isUnion(literal('a'), n.isPositiveNumber), ['a', '2'], ['b', '-2']],
    [(key) => key !== '1', ['2'], ['1']],
  ])('may be numbers (%#)', (key, good, bad) => {
    const passes = (name) => answerOf(n.recordOf(key, isString), { [name]: 'a' });
    expect([...good, ...bad].filter(passes)).toEqual(good);
  });
});
