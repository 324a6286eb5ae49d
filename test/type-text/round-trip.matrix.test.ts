import fc from 'fast-check';
import * as n from 'narrowly';
import { guardFrom } from 'narrowly/type-text';
import { expect, test } from 'vitest';
import { cases } from '../support/arbitraries.js';

/** Whether a guard's type says all that it checks. */
function isExpressible(guard) {
  const node = guard['~node'];
  if (!node) return false;
  const parts = [node.guard, node.key, node.rest, ...(node.guards ?? [])].filter(n.isFunction);
  const own = {
    type: /^(string|number|boolean|null|true|unknown|never|undefined|bigint|Date|function)$/.test(
      node.name,
    ),
    literal: node.values?.every((value) => !n.isSymbol(value) && !n.isNaN(value)),
    object: node.keys?.every(n.isString) && !node.rest,
    record: node.key === n.isString,
    // There `{}` is not an object guard.
    intersection: !parts.some((part) => n.typeText(part).includes('{}')),
    // `exactOptional` prints like `optional`.
    note: !node.optional,
  };
  const plain = /^(array|tuple|union|optional|nullable|map|set)$/.test(node.kind);
  return (own[node.kind] ?? plain) && parts.every(isExpressible);
}

test('guardFrom(typeText(guard)) agrees with the guard', () => {
  fc.assert(
    fc.property(
      cases().filter(({ guard }) => isExpressible(guard)),
      ({ guard, values }) => {
        expect(values.map(guardFrom(n.typeText(guard)))).toEqual(values.map(guard));
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});
