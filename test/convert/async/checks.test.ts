import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { describe, expect, test } from 'vitest';

const { checkAsync, convertAsync, pipe, toArrayOf, toInteger, toObjectOf, trimmed } = c;

/** A check that refuses what starts with "taken", and the values that it was asked about. */
function nameCheck() {
  const asked = [];
  const isFree = checkAsync(async (name) => (asked.push(name), !String(name).startsWith('taken')));
  return { asked, isFree, toName: pipe(trimmed, n.withMessage(isFree, 'Taken')) };
}

async function linesOf(value, converter, options?) {
  const { issues = [] } = await c.tryConvertAsync(value, converter, options);
  return issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

describe('a check', () => {
  test('is given the converted value, and passes it on', async () => {
    const { asked, isFree } = nameCheck();
    expect(await convertAsync(' ada ', pipe(trimmed, isFree, c.upperCased))).toBe('ADA');
    expect(asked).toEqual(['ada']);
  });

  test('is reported together with the other fields, after them', async () => {
    const toUser = toObjectOf({ name: nameCheck().toName, age: toInteger });
    expect(await linesOf({ name: 'taken', age: 'x' }, toUser)).toEqual([
      'age: Expected integer at age, got string',
      'name: Taken',
    ]);
  });

  test.each([undefined, { allRules: true }])(
    'waits for the steps before it, with %o',
    async (options) => {
      const { asked, isFree } = nameCheck();
      const toName = pipe(trimmed, n.minLength(3), isFree);
      expect(await linesOf('a', toName, options)).toHaveLength(1);
      expect(await linesOf(1, toName, options)).toHaveLength(1);
      expect(asked).toEqual([]);
    },
  );

  test('waits for the checks before it, also those of the fields', async () => {
    const [first, second, whole] = [nameCheck(), nameCheck(), nameCheck()];
    const toNames = pipe(toArrayOf(pipe(first.toName, second.isFree)), whole.isFree);
    expect(await linesOf(['a', 'taken'], toNames)).toEqual(['1: Taken']);
    expect([first.asked, second.asked, whole.asked]).toEqual([['a', 'taken'], ['a'], []]);
    await convertAsync(['b'], toNames);
    expect(whole.asked).toEqual([['b']]);
  });

  const found = [{ message: 'One' }, { message: 'Two', path: ['b'] }];
  const same = (step) => step;
  const NOTES = {
    none: same,
    withMessage: (step) => n.withMessage(step, 'Own'),
    worded: (step) => n.withMessage(step, ({ path }, _, { value }) => `${path} ${value.a}`),
    withPath: (step) => n.withPath(step, ['a']),
    both: (step) => n.withPath(n.withMessage(step, 'Own'), ['a']),
    reversed: (step) => n.withMessage(n.withPath(step, ['a']), 'Own'),
  };

  test.each([[false], [found], [true], [[]]])(
    'that gives %j is reported as a rule is',
    async (answer) => {
      const isKnown = () => answer;
      const rule = Array.isArray(answer) ? n.withIssues(isKnown) : isKnown;
      const value = { at: { a: 1, b: 'x' } };
      for (const inside of Object.values(NOTES)) {
        for (const outside of Object.values(NOTES)) {
          const around = (step) => toObjectOf({ at: outside(pipe(n.isObject, inside(step))) });
          expect(await c.tryConvertAsync(value, around(checkAsync(isKnown)))).toEqual(
            c.tryConvert(value, around(rule)),
          );
        }
      }
    },
  );

  test('takes no note that is meant for another field', async () => {
    const toPair = toObjectOf({ a: nameCheck().toName, b: n.withPath(trimmed, ['x']) });
    expect(await linesOf({ a: 'taken', b: '' }, toPair)).toEqual(['a: Taken']);
  });

  test('gives convertAsync an error with the options of convert', async () => {
    const toName = pipe(trimmed, nameCheck().isFree);
    await expect(
      convertAsync('taken', toName, { label: 'name', status: 409 }),
    ).rejects.toMatchObject({
      name: 'GuardError',
      status: 409,
      message: 'Expected valid value at name, got string',
    });
    await expect(convertAsync('taken', toName, 'No')).rejects.toThrow(/^No$/);
  });
});

describe('misuse', () => {
  const { isFree, toName } = nameCheck();

  test('convert and tryConvert name convertAsync when they reach a check', () => {
    for (const converter of [toName, c.withFallback(toName, ''), c.toUnion(toName, n.isString)]) {
      expect(() => c.convert('a', converter)).toThrow(TypeError);
      expect(() => c.tryConvert('a', converter)).toThrow('convertAsync');
    }
    expect(c.convert(undefined, c.toOptional(toName))).toBe(undefined);
  });

  test('outside a pipe, a check never passes in silence', async () => {
    expect(() => n.refine(n.isString, isFree)('a')).toThrow('later step of pipe');
    await expect(convertAsync({ a: 1 }, toObjectOf({ a: isFree }))).rejects.toThrow('of pipe');
    await expect(convertAsync('a', pipe(isFree, trimmed))).rejects.toThrow('of pipe');
  });

  test.each([[undefined], [null], [1], ['no'], [{}], [[{ id: 1 }]]])(
    '%j is no answer',
    async (answer) => {
      const converter = pipe(
        trimmed,
        checkAsync(async () => answer),
      );
      await expect(convertAsync('a', converter)).rejects.toThrow('checkAsync needs a check that');
    },
  );

  test('a check is a function', () => {
    expect(() => checkAsync(Promise.resolve(true))).toThrow('checkAsync needs a function');
  });
});

describe('a check never chooses', () => {
  test('only those of the member that takes the value run', async () => {
    const [left, right] = [nameCheck(), nameCheck()];
    const toEither = c.toUnion(
      toObjectOf({ name: left.toName, age: toInteger }),
      toObjectOf({ name: right.toName }),
      n.isObject,
    );
    expect(await linesOf({ name: 'taken' }, toEither)).toEqual(['name: Taken']);
    expect([left.asked, right.asked]).toEqual([[], ['taken']]);
  });

  test('where no member does, those of the one that is reported run', async () => {
    const [person, firm] = [nameCheck(), nameCheck()];
    const toAccount = c.toUnion(
      toObjectOf({ name: person.toName, type: n.literal('person') }),
      toObjectOf({ name: firm.toName, type: n.literal('firm'), staff: toInteger }),
    );
    expect(await linesOf({ type: 'firm', name: 'taken', staff: 'x' }, toAccount)).toEqual([
      'staff: Expected integer at staff, got string',
      'name: Taken',
    ]);
    expect(await linesOf({ type: 'club', name: 'taken' }, toAccount)).toHaveLength(1);
    expect([person.asked, firm.asked]).toEqual([[], ['taken']]);
  });

  test('a union leaves the checks of earlier fields alone', async () => {
    const { toName } = nameCheck();
    const toRow = toObjectOf({ a: toName, b: c.toUnion(toInteger, toName) });
    expect(await linesOf({ a: 'taken', b: 'taken' }, toRow)).toEqual(['a: Taken', 'b: Taken']);
  });

  test('a fallback does not hide a failure, and drops the checks of what it replaces', async () => {
    const { asked, toName } = nameCheck();
    const toRows = toArrayOf(c.withFallback(toObjectOf({ name: toName, age: toInteger }), null));
    const rows = [{ name: 'taken 1', age: 1 }, { name: 'taken 2' }];
    expect(await linesOf(rows, toRows)).toEqual(['0.name: Taken']);
    expect(asked).toEqual(['taken 1']);
  });

  test('the trial runs of fromForm pass over a check', async () => {
    const { asked, isFree } = nameCheck();
    const toForm = c.fromForm(
      toObjectOf({
        who: c.toUnion(
          toObjectOf({ name: pipe(trimmed, isFree, n.minLength(5)), admin: c.toBoolean }),
          toObjectOf({ name: pipe(trimmed, isFree), tags: toArrayOf(trimmed) }),
        ),
      }),
    );
    expect(await convertAsync(new URLSearchParams('who.name=ada'), toForm)).toEqual({
      who: { name: 'ada', tags: [] },
    });
    expect(asked).toEqual(['ada']);
  });
});

describe('toLazy', () => {
  function tree() {
    const { asked, toName } = nameCheck();
    const toChild = n.withMessage(
      c.toLazy(() => toTree),
      'Bad child',
    );
    const toTree = toObjectOf({ name: toName, children: toArrayOf(toChild) });
    return { asked, toTree };
  }

  test('checks a shared object once, however many ways lead to it', async () => {
    const { asked, toTree } = tree();
    let node = { name: 'taken', children: [] };
    for (let level = 0; level < 60; level++) node = { name: 'a', children: [node, node] };
    expect(await linesOf(node, toTree)).toEqual([`${'children.0.'.repeat(60)}name: Taken`]);
    expect(asked).toHaveLength(61);
  });

  test('still checks an object that a member which failed had met first', async () => {
    const { asked, toTree } = tree();
    const toShared = c.toLazy(() => toTree);
    const toBox = c.toUnion(
      toObjectOf({ tree: toShared, size: toInteger }),
      toObjectOf({ tree: toShared }),
    );
    const box = { tree: { name: 'taken', children: [] } };
    expect(await linesOf(box, toBox)).toEqual(['tree.name: Taken']);
    expect(asked).toEqual(['taken']);
  });

  test('goes 900 levels deep with a check that waits for each', async () => {
    const { asked, isFree } = nameCheck();
    const toList = pipe(toObjectOf({ next: c.toOptional(c.toLazy(() => toList)) }), isFree);
    let list = {};
    for (let level = 1; level < 900; level++) list = { next: list };
    await convertAsync(list, toList);
    expect(asked).toHaveLength(900);
  });
});

describe('many checks', () => {
  const numbers = (length) => Array.from({ length }, (_, index) => index);
  const listOf = (check) => toArrayOf(pipe(toInteger, checkAsync(check)));

  test('run 16 at a time, and leave no listener behind', async () => {
    const { signal } = new AbortController();
    let [running, most, count] = [0, 0, 0];
    const toIds = listOf(async () => {
      most = Math.max(most, ++running);
      await new Promise(setImmediate);
      running--;
      return ++count > 0;
    });
    expect(await convertAsync(numbers(10_000), toIds, { signal })).toHaveLength(10_000);
    expect([most, count, getEventListeners(signal, 'abort')]).toEqual([16, 10_000, []]);
  });

  test('give the same issues whichever answers first', async () => {
    for (const delayOf of [(id) => id, (id) => 40 - id, (id) => (id * 7) % 11]) {
      const toIds = listOf((id) => sleep(delayOf(id), id % 3 > 0));
      const { issues } = await c.tryConvertAsync(numbers(40), toIds, { maxIssues: 4 });
      expect(issues.map(({ path }) => path[0])).toEqual([0, 3, 6, 9]);
    }
  });

  test('do not start once there are maxIssues', async () => {
    let count = 0;
    const toIds = listOf(async () => ++count < 0);
    expect(await linesOf([1, 'x'], toIds, { maxIssues: 1 })).toHaveLength(1);
    expect(count).toBe(0);
    expect(await linesOf(numbers(10_000), toIds, { maxIssues: 1 })).toHaveLength(1);
    expect(count).toBe(16);
  });

  test('end on an abort, even if they ignore it', async () => {
    const controller = new AbortController();
    const signals = [];
    const toIds = listOf((_, { signal }) => (signals.push(signal), sleep(30, true)));
    const converting = convertAsync(numbers(100), toIds, { signal: controller.signal });
    controller.abort('Gone');
    expect(await Promise.race([converting.catch((reason) => reason), sleep(10)])).toBe('Gone');
    await sleep(50);
    expect(signals.map(({ reason }) => reason)).toEqual(Array(16).fill('Gone'));
  });

  test('do not start after an abort', async () => {
    const { asked, toName } = nameCheck();
    const options = { signal: AbortSignal.abort('Gone') };
    await expect(convertAsync('a', toName, options)).rejects.toBe('Gone');
    await expect(convertAsync('1', toInteger, options)).rejects.toBe('Gone');

    const controller = new AbortController();
    const aborting = c.transform(toName, () => controller.abort('Late'));
    await expect(convertAsync('a', aborting, controller)).rejects.toBe('Late');
    expect(asked).toEqual([]);
  });

  // Vitest fails the run on a rejection that nobody handles.
  test('give the first rejection, stop the others and leave none unhandled', async () => {
    const signals = [];
    const toIds = listOf(async (id, { signal }) => {
      signals.push(signal);
      await sleep(id === 5 ? 0 : 20);
      throw Error(`Down ${id}`);
    });
    await expect(c.tryConvertAsync(numbers(100), toIds)).rejects.toThrow('Down 5');
    await sleep(40);
    expect(signals.map(({ aborted }) => aborted)).toEqual(Array(16).fill(true));
  });

  test('reject for a check that throws at once', async () => {
    const toIds = listOf(() => JSON.parse('{'));
    await expect(c.tryConvertAsync(numbers(20), toIds)).rejects.toThrow(SyntaxError);
  });
});

test('the Standard Schema adapters give a promise only where a check is reached', async () => {
  for (const adapt of [c.toStandardConverter, c.toStandardJsonConverter]) {
    const { toName } = nameCheck();
    const toUser = toObjectOf({ name: c.toOptional(c.toLazy(() => toName)) });
    const { validate } = adapt(toUser, { label: 'user' })['~standard'];
    expect(validate({})).toEqual({ value: {} });
    await expect(validate({ name: ' a' })).resolves.toEqual({ value: { name: 'a' } });
    await expect(validate({ name: 'taken' })).resolves.toMatchObject({
      issues: [{ path: ['name'], message: 'Taken' }],
    });
  }
});

describe('an async function in transform', () => {
  const late = c.transform(n.isString, async (_, refuse) => refuse(await 'No'));

  test('that refuses before any await gives an issue', async () => {
    const early = c.transform(n.isString, async (_, refuse) => refuse('No'));
    expect(c.tryConvert('a', early).issues).toMatchObject([{ message: 'No' }]);
    expect(c.convert('a', c.withFallback(early, 1))).toBe(1);
    await sleep(0);
  });

  test('that refuses later rejects with an error that names checkAsync', async () => {
    const chained = c.transform(n.isString, (_, refuse) => sleep(0, 'No').then(refuse));
    for (const converter of [late, chained]) {
      await expect(c.convert('a', converter)).rejects.toThrow(TypeError);
      await expect(c.convert('a', converter)).rejects.toThrow('checkAsync');
    }
  });

  test('ends no process where nobody holds its promise', async () => {
    expect(c.tryConvert({ a: 'a' }, toObjectOf({ a: late, b: toInteger })).issues).toHaveLength(1);
    await sleep(0);
  });
});

test("a check's issue has the index that the form gave, and a key's is about the key", async () => {
  const { toName } = nameCheck();
  const toForm = c.fromForm(toObjectOf({ names: toArrayOf(toName) }));
  const form = new URLSearchParams('names[0]=&names[1]=a&names[4]=taken');
  expect(await linesOf(form, toForm)).toEqual(['names.4: Taken']);
  const { issues } = await c.tryConvertAsync({ taken: 'taken' }, c.toRecordOf(toName, toName));
  expect(issues.map(({ code }) => code)).toEqual(['wrong_key', 'failed_rule']);
});

describe('under acrossKeys, a check', () => {
  const { toName } = nameCheck();
  const toStay = toObjectOf({ guest: toName, room: toName, night: toInteger });
  const isFree = (answer) =>
    n.acrossKeys(
      ['room', 'night'],
      checkAsync(async () => answer),
    );

  test('waits only for the checks of its own keys', async () => {
    const converter = pipe(toStay, n.withMessage(isFree(false), 'Booked'));
    const stay = { guest: 'a', room: 'a', night: 1 };
    expect(await linesOf({ ...stay, guest: 'taken' }, converter)).toEqual([
      'guest: Taken',
      'night: Booked',
    ]);
    expect(await linesOf({ ...stay, room: 'taken' }, converter)).toEqual(['room: Taken']);
  });

  test('is reported where a withPath around it says', async () => {
    const found = [{ message: 'Booked' }, { message: 'Closed', path: ['night'] }];
    const converter = pipe(toStay, n.withPath(isFree(found), ['room']));
    expect(await linesOf({ guest: 'a', room: 'a', night: 1 }, converter)).toEqual([
      'room: Booked',
      'night: Closed',
    ]);
  });
});

test('readers pass over a check', () => {
  const { asked, isFree } = nameCheck();
  const userWith = (...steps) =>
    toObjectOf({ name: pipe(c.toOptional(trimmed), n.optional(n.isEmail), ...steps) });
  const toUser = userWith(n.withMessage(isFree, 'Taken'));
  for (const io of ['input', 'output'])
    expect(n.toJsonSchema(toUser, { io })).toEqual(n.toJsonSchema(userWith(), { io }));
  expect(c.encode({ name: 'taken@example.org' }, toUser)).toEqual({ name: 'taken@example.org' });
  expect(asked).toEqual([]);
});
