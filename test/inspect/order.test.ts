import * as n from 'narrowly';
import { describe, expect, test } from 'vitest';

const { isNumber, isString, literal, objectOf, refine } = n;

const outcomeOf = async (read) => {
  try {
    await read();
    return 'passes';
  } catch (error) {
    return n.isGuardError(error) ? error.issues.map(({ path }) => path.join('.')) : error.name;
  }
};

const isLink = refine(isString, (text) => !!new URL(text));
const isPost = objectOf({ kind: literal('link'), body: isLink, id: isNumber });
const lending = new Proxy({}, { get: (_, key) => (key === 'port' ? 80 : undefined) });
const failed = {
  ok: false,
  get data() {
    throw new RangeError('No data');
  },
};
const isThread = n.arrayOf(n.lazy(() => isLink, { maxDepth: 2 }));

describe.each(['parse', 'parseAsync'])('%s', (name) => {
  test.each([
    ['a rule after a wrong key', { body: 'hello', kind: 'text', id: 'x' }, isPost, ['kind', 'id']],
    ['a rule that the guard runs', { body: 'hello', kind: 'link', id: 1 }, isPost, 'TypeError'],
    ['a getter after a wrong key', failed, objectOf({ ok: n.isTrue, data: isString }), ['ok']],
    [
      'a getter that the guard reads',
      failed,
      objectOf({ data: isString, ok: n.isTrue }),
      'RangeError',
    ],
    ['a rule in a tuple of the wrong length', ['hello', 1], n.tupleOf([isLink]), ['1']],
    ['a rule in a later item', [1, 'a', 'b', 'c', 2], isThread, ['0', '4']],
    [
      'a member that the guard does not try',
      'hello',
      n.isUnion(isLink, literal('hello')),
      'passes',
    ],
    ['a key that a proxy lends', lending, objectOf({ port: isNumber }), 'passes'],
    ['a lent key under hasKey', lending, n.hasKey('port', isNumber), 'passes'],
    [
      'a lent key that is optional',
      lending,
      objectOf({ port: n.exactOptional(isString) }),
      ['port'],
    ],
    ['a key that all objects inherit', {}, objectOf({ toString: n.isFunction }), ['toString']],
  ])('ends as the guard does on %s', async (_, value, guard, outcome) => {
    expect(await outcomeOf(() => n[name](value, guard))).toEqual(outcome);
  });

  test('first runs functions in the order of the shape', async () => {
    const calls = [];
    const noting = (key) => () => calls.push(key) < 0;
    const guard = objectOf({ a: noting('a'), b: noting('b'), c: noting('c') });
    await outcomeOf(() => n[name]({ c: 1, b: 1, a: 1 }, guard));
    expect([...new Set(calls)]).toEqual(['a', 'b', 'c']);
  });
});
