import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { english } from 'narrowly/messages';
import { specializeConverter } from 'narrowly/specialize';
import { expect, test } from 'vitest';
import * as released from '../released/narrowly-159e298.mjs';

const shapes = ['a', 'b', 'c'].map((tag) => ({ [tag]: n.isNumber, type: n.literal(tag) }));
const [toA, toB, toC] = shapes.map((shape) => c.toObjectOf(shape));
const guards = shapes.map((shape) => n.objectOf(shape));
const issuesOf = (value, converter, options?) => c.tryConvert(value, converter, options).issues;

test.each([[{}], [{ a: 'x' }], [{ type: 'z' }], [{ type: undefined }]])(
  'a tagged union says of %j what the guard says',
  (value) => {
    for (const others of [[], [n.isNull], [n.isString, n.isNull]]) {
      for (const options of [undefined, { maxIssues: 1 }, { message: english }]) {
        expect(issuesOf(value, c.toUnion(toA, toB, toC, ...others), options)).toEqual(
          n.explain(value, n.isUnion(...guards, ...others), options),
        );
      }
    }
  },
);

test('so does one whose tags are isTrue and isFalse, or a union', () => {
  for (const tags of [
    [n.isTrue, n.isFalse],
    [n.literal('a', 'b'), n.isUnion(n.literal('c'), n.isNull)],
  ]) {
    const union = (make, of) => make(...tags.map((ok) => of({ ok })));
    for (const value of [{}, { ok: 1 }]) {
      expect(issuesOf(value, union(c.toUnion, c.toObjectOf))).toEqual(
        n.explain(value, union(n.isUnion, n.objectOf)),
      );
    }
  }
});

test("a tag's own message is kept", () => {
  const toOwn = c.toObjectOf({ type: n.withMessage(n.literal('own'), 'Pick one') });
  expect(issuesOf({}, c.toUnion(toOwn, toA))).toMatchObject([{ message: 'Pick one' }]);
});

test('a missing tag is read as undefined by a member that takes that', () => {
  const toNone = c.toObjectOf({ type: n.literal(undefined) });
  expect(c.convert({}, c.toUnion(toA, toNone))).toEqual({ type: undefined });
});

test('a form with no tag is offered every tag', () => {
  const toAny = c.toUnion(toA, toB);
  for (const converter of [toAny, c.fromForm(toAny)]) {
    expect(issuesOf(new URLSearchParams('x=1'), converter)).toMatchObject([
      { code: 'wrong_tag', path: ['type'], expected: '"a" or "b"' },
    ]);
  }
});

test('a tag is still found in a form or a prototype, and a promise is still named', () => {
  const toTag = c.toUnion(...['a', 'b'].map((tag) => c.toObjectOf({ type: n.literal(tag) })));
  expect(c.convert(new URLSearchParams('type=b'), toTag)).toEqual({ type: 'b' });
  expect(c.convert(Object.create({ type: 'b' }), toTag)).toEqual({ type: 'b' });
  expect(issuesOf(Promise.resolve(), toTag)[0].expected).toBe('record rather than Promise');
});

test('null as a member does not hide the wrong literal of the only object', () => {
  const value = { a: 'x', type: 'z' };
  expect(issuesOf(value, c.toUnion(toA, n.isNull))).toEqual(
    n.explain(value, n.isUnion(guards[0], n.isNull)),
  );
});

test.each([
  ['compiled', compileConverter(c.toUnion(toB, toC))],
  ['specialized', specializeConverter(c.toUnion(toB, toC))],
  ['from another copy of the package', released.toUnion(toB, toC)],
])('the members of an inner union count as its own, when that is %s', (_, inner) => {
  for (const value of [{ type: 'z' }, {}, { type: 'c' }, 1]) {
    for (const message of [undefined, english]) {
      expect(issuesOf(value, c.toUnion(toA, inner), { message })).toEqual(
        issuesOf(value, c.toUnion(toA, toB, toC), { message }),
      );
    }
  }
});
