import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { describe, expect, test } from 'vitest';

const { isInteger, objectOf, refine, withPath } = n;

const toPair = c.toObjectOf({ a: c.toInteger, b: c.toInteger });
const isPair = objectOf({ a: isInteger, b: isInteger });
const inOrder = ({ a, b }) => a <= b;
const span = (pair, refuse) => (inOrder(pair) ? pair.b - pair.a : refuse('Backwards'));

describe.each([
  ['transform', withPath(c.transform(toPair, span), ['b'])],
  ['a compiled transform', compileConverter(withPath(c.transform(toPair, span), ['b']))],
  ['pipe', withPath(c.pipe(toPair, inOrder), ['b'])],
  ['refine', withPath(refine(isPair, inOrder), ['b'])],
  ['another withPath', withPath(refine(isPair, withPath(inOrder, ['a'])), ['b'])],
])('around %s', (_, part) => {
  test('the fault of a field stays at that field', () => {
    expect(c.tryConvert({ a: 'x', b: 1 }, part).issues).toMatchObject([
      { path: ['a'], message: 'Expected integer at a, got string' },
    ]);
    expect(c.tryConvert({ b: 1 }, part).issues).toMatchObject([
      { code: 'missing_key', path: ['a'] },
    ]);
  });

  test('the fault of the whole moves', () => {
    expect(c.tryConvert({ a: 2, b: 1 }, part).issues).toMatchObject([
      { path: ['b'], received: 'number' },
    ]);
  });
});

test('all that a guard finds as a rule is about the whole', () => {
  const rule = withPath(n.withMessage(objectOf({ a: n.literal(1) }), 'Only with 1'), ['b']);
  expect(n.explain({ a: 2, b: 1 }, refine(isPair, rule))).toMatchObject([
    { code: 'failed_rule', path: ['b'], message: 'Only with 1' },
  ]);
});
