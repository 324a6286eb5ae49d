import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import { specialize } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';
import { forCases } from '../support/arbitraries.js';
import { counting, nested, thrownBy } from '../support/helpers.js';

const { arrayOf, ensure, explain, isNumber, isString, lazy, literal, objectOf, refine } = n;

function issueOf(value, guard) {
  const error = thrownBy(() => ensure(value, guard));
  expect(error).toBeInstanceOf(n.GuardError);
  expect(error.issues).toHaveLength(1);
  expect(error.message).toBe(error.issues[0].message);
  return error.issues[0];
}

/** Whether a guard holds a union or `isJsonValue`, which `ensure` may report as a whole. */
function holdsChoice(guard) {
  const node = guard?.['~node'];
  if (!node) return false;
  if (node.kind === 'union' || node.resolve) return true;
  return [node.guard, node.key, node.rest, ...(node.guards ?? [])].some(holdsChoice);
}

test('gives back the very value that passes, after one run of the guard', () => {
  const value = { id: 7, extra: true };
  const isId = counting(isNumber);
  expect(ensure(value, objectOf({ id: isId }))).toBe(value);
  expect(isId.calls).toBe(1);
});

test('refuses what is not a guard', () => {
  expect(() => ensure(1, undefined)).toThrow('ensure needs a guard, got undefined');
});

test('has the first issue of validate, for random guards and values', () => {
  let same = 0;
  forCases(
    (guard, values) => {
      for (const value of values) {
        const issues = explain(value, guard);
        if (!issues.length) expect(ensure(value, guard)).toBe(value);
        else if (!holdsChoice(guard)) {
          expect(issueOf(value, guard)).toEqual(issues[0]);
          same++;
        } else {
          // It stops on the way to a fault that validate reports.
          const { path } = issueOf(value, guard);
          const leadsTo = (issue) => path.every((key, index) => Object.is(issue.path[index], key));
          if (!issues.some(leadsTo)) expect(holdsSharedTag(guard)).toBe(true);
        }
      }
    },
    { runs: 600 },
  );
  expect(same).toBeGreaterThan(20);
});

/** Whether two members of a union have one tag. `ensure` follows the first, and validate the closest. */
function holdsSharedTag(guard, met = new Set()) {
  const node = guard?.['~node'];
  if (!node || met.has(node)) return false;
  met.add(node);
  if ([...(node.byTag?.values() ?? [])].some((members) => members.length > 1)) return true;
  return [node.guard, node.key, node.rest, ...(node.guards ?? [])].some((part) =>
    holdsSharedTag(part, met),
  );
}

const isRange = objectOf({ from: isNumber, to: isNumber });
const inOrder = ({ from, to }) => from <= to;
const isShape = n.isUnion(
  objectOf({ kind: literal('dot') }),
  objectOf({ kind: literal('ring'), radius: refine(isNumber, n.greaterThan(0)) }),
);

test.each([
  ['a member that its tag picks', [{ kind: 'ring', radius: 0 }], arrayOf(isShape)],
  ['a union of primitives', { id: null }, objectOf({ id: n.isUnion(isString, isNumber) })],
  ['a missing union', {}, objectOf({ id: n.isUnion(isString, isRange) })],
  ['a name', { id: 'x' }, objectOf({ id: n.named(n.isUuid, 'order id') })],
  ['a name around a field', { from: 1 }, n.named(isRange, 'range')],
  ['the nearest message', [7], n.withMessage(arrayOf(n.withMessage(isString, 'In')), 'Out')],
  ['a message for a missing key', {}, objectOf({ id: n.withMessage(isString, 'Required') })],
  ['a path', { from: 2, to: 1 }, refine(isRange, n.withPath(inOrder, ['to']))],
  ['a repeat', [{ id: 1 }, { id: 1 }], refine(arrayOf(n.isObject), n.uniqueBy('id'))],
  ['a long key', { ['k'.repeat(99)]: 1 }, n.recordOf(isString, isString)],
  ['many choices', 'x', literal(...'abcdefghijklmnop')],
  [
    'a message that is a function',
    'ab',
    refine(
      isString,
      n.withMessage(n.minLength(3), (_, rule, { value }) => `${rule.operand - value.length} more`),
    ),
  ],
  [
    'the first of withIssues',
    { from: 2, to: 1 },
    refine(
      isRange,
      n.withIssues(() => [{ message: 'Too early', path: ['to'] }, { message: 'Backwards' }]),
    ),
  ],
])('words %s as validate does', (_, value, guard) => {
  const [first] = explain(value, guard);
  for (const form of [guard, compile(guard), specialize(guard)])
    expect(issueOf(value, form)).toEqual(first);
});

test('reports a union as a whole unless a tag picks a member', () => {
  expect(issueOf([{ kind: 'box' }], arrayOf(isShape)).message).toBe(
    'Expected valid object at [0], got object',
  );
  expect(issueOf({ from: 1 }, n.isUnion(isString, isRange)).message).toBe(
    'Expected string or valid object, got object',
  );
});

test('runs nothing that relies on the part that failed', () => {
  const data = counting(isString);
  const reply = {
    ok: false,
    get data() {
      throw new Error('No data');
    },
  };
  expect(issueOf(reply, objectOf({ ok: n.isTrue, data })).path).toEqual(['ok']);
  const isLink = refine(isString, (text) => !!new URL(text));
  expect(issueOf(['hello', 1], n.tupleOf([isLink])).message).toBe(
    'Expected valid array, got array',
  );
});

describe('on a recursive value', () => {
  const isLink = objectOf({ next: n.optional(lazy(() => isLink)), id: isNumber });
  const chain = (length, id) => nested(length, { id }, (next) => ({ next, id: 1 }));

  test('finds a fault 900 levels down', () => {
    const value = chain(900, 'x');
    expect(issueOf(value, isLink)).toEqual(explain(value, isLink)[0]);
  });

  test.each([1002, 5000])('says that %i levels are too deep', (length) => {
    expect(issueOf(chain(length, 1), isLink)).toMatchObject({
      code: 'too_deep',
      expected: 'less nesting',
    });
  });

  test('counts the levels of an inner lazy from where it starts', () => {
    const isLeaf = lazy(() => objectOf({ id: isNumber }), { maxDepth: 1 });
    const isTree = objectOf({ next: n.optional(lazy(() => isTree)), leaf: n.optional(isLeaf) });
    const value = nested(5, { leaf: { id: 'x' } }, (next) => ({ next }));
    expect(issueOf(value, isTree)).toEqual(explain(value, isTree)[0]);
  });

  test('ends on a cycle, good or bad', () => {
    const first = { id: 1 };
    first.next = { id: 2, next: first };
    expect(ensure(first, isLink)).toBe(first);
    first.next.id = 'x';
    expect(issueOf(first, isLink)).toMatchObject({ path: ['next', 'id'], expected: 'number' });
    first.next.id = 2;
    first.id = 'x';
    // It never goes back, so it stops at the part that leads round to the fault.
    expect(issueOf(first, isLink).message).toBe('Expected valid object at next, got object');
  });

  test('ends on a value that getters make without end', () => {
    const endless = () => ({
      id: 1,
      get next() {
        return endless();
      },
    });
    const isShort = objectOf({ next: lazy(() => isShort, { maxDepth: 20 }), id: isNumber });
    expect(issueOf(endless(), isShort).code).toBe('too_deep');
  });
});

test('a union made of 5,000 others needs no stack', () => {
  const members = Array.from({ length: 5000 }, (_, index) => literal(index));
  const guard = members.reduce((all, member) => n.isUnion(all, member));
  expect(issueOf('x', guard).message).toBe(explain('x', guard)[0].message);
});
