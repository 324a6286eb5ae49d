import { describe, expect, test } from 'vitest';
import { WAYS } from '../core/ways.js';
import { counting, nested } from '../support/helpers.js';

const LEVELS = 10;

/** For each level: its guard around the next, its value around the next, and a key to lend. */
const CASES = {
  'a key of Object.prototype': [
    (n, own, a) => n.objectOf({ constructor: n.isNumber, x: own, a }),
    (a) => ({ constructor: 1, x: 1, a }),
  ],
  'such a key last': [
    (n, own, a) => n.objectOf({ x: own, a, toString: n.isNumber }),
    (a) => ({ x: 1, a, toString: 1 }),
  ],
  'such a key, optional and missing': [
    (n, own, a) => n.objectOf({ valueOf: n.optional(n.isNumber), id: n.isNumber, x: own, a }),
    (a) => ({ id: 1, x: 1, a }),
  ],
  'such a key before a rest': [
    (n, own, a) => n.objectOf({ constructor: n.isNumber, id: n.isNumber, x: own }, a),
    (a) => ({ constructor: 1, id: 1, x: 1, a }),
  ],
  'a key that Object.prototype has gained': [
    (n, own, a) => n.objectOf({ lent: n.isNumber, id: n.isNumber, x: own, a }),
    (a) => ({ lent: 1, id: 1, x: 1, a }),
    'lent',
  ],
};

function callsOf(own, run) {
  const before = own.calls;
  run();
  return own.calls - before;
}

describe.each(Object.keys(WAYS))('%s, once hot', (way) => {
  test.each(Object.keys(CASES))('checks each level once with %s', (name) => {
    const [guardAround, valueAround, lent] = CASES[name];
    const n = WAYS[way](2);
    const own = counting(() => true);
    const guard = n.fast(nested(LEVELS, own, (next) => n.fast(guardAround(n, own, next))));
    const value = nested(LEVELS, 1, valueAround);
    let answer, calls;
    if (lent) Object.prototype[lent] = 'lent';
    try {
      for (let round = 0; round < 200; round++) guard(value);
      calls = callsOf(own, () => (answer = guard(value)));
    } finally {
      if (lent) delete Object.prototype[lent];
    }
    expect([answer, calls]).toEqual([true, LEVELS + 1]);
  });

  test("tries a union's untagged member once, when too few stamps are left for a tag", () => {
    const n = WAYS[way](2);
    const own = counting(() => false);
    const tagged = (tag, key) => n.objectOf({ tag: n.literal(tag), [key]: n.isNumber });
    const sameTag = Array.from({ length: 70 }, (_, at) => tagged('a', `k${at}`));
    const guard = n.fast(n.isUnion(...sameTag, tagged('b', 'k'), own));
    for (let round = 0; round < 200; round++) guard({ tag: 'a' });
    expect(callsOf(own, () => guard({ tag: 'a' }))).toBe(1);
  });
});
