import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as yup from 'yup';
import { scaled } from '../../support/effort.js';
import { counterpartsOf, mapValues, near, resultOf, run, sectionOf } from './guide.js';

const SECTION = sectionOf('From yup');

/** One schema in both forms. Ours demands a value until `maybe` or the like is put around it. */
function row(code, { s, t, shape = {}, ...rest } = {}, rows = SECTION) {
  const scope = (form) => ({ shape: mapValues(shape, (part) => part[form]), ...rest });
  const [written] = counterpartsOf(code, rows);
  const isRule = code.startsWith('.');
  const ours = isRule && !written.startsWith('pipe') ? `pipe(c, ${written})` : written;
  return {
    yup: run(isRule ? `s${code}` : code, { ...yup, s: s?.yup, t: t?.yup, ...scope('yup') }),
    ours: run(ours, { c: s?.ours, d: t?.ours, ...scope('ours') }),
  };
}

const demanded = (s) => ({ yup: s.yup.required(), ours: s.ours });
const maybe = (s) => row('s', { s });
const [text, number] = [row('string()'), row('number()')];
/** A bound on a number is in the second row with that name. */
const bounded = (code) => row(code, { s: number }, SECTION.replace(/^\| `\.min.*/m, ''));

/** An object as a key of another. */
const section = (s) => ({
  yup: s.yup,
  ours: row('object(shape)', { s, shape: {} }, SECTION.replace(/^\| `object\(shape\)` +\|.*/m, ''))
    .ours,
});

function outcomes({ yup: theirs, ours }, value) {
  const result = resultOf(value, ours);
  try {
    return [{ ok: true, value: theirs.validateSync(value) }, result];
  } catch {
    // It is a `TypeError` where yup trims what is no string.
    return [{ ok: false }, result];
  }
}

const ODD = [null, 1, 2, 3, -1.5, '2', 'a', 'ab', ' Abc ', true, [], ['a'], {}];

test('a whole schema, built from the rows, gives what yup gives', () => {
  const shape = {
    name: row('string().required()'),
    mail: demanded(row('.email()', { s: text })),
    nick: row('s.notRequired()', { s: row('string().trim()') }),
    age: maybe(row('.positive()', { s: row('number().integer()') })),
    plan: row('s.default(x)', { s: row('mixed().oneOf(list)', { list: ['a', 'ab'] }), x: 'a' }),
    news: row('s.nullable()', { s: row('boolean()') }),
    address: section(
      row('object(shape).noUnknown()', {
        shape: { floor: row('s.default(x)', { s: number, x: 0 }) },
      }),
    ),
    pets: maybe(
      row('array(s)', {
        s: section(row('object(shape).exact()', { shape: { legs: demanded(number) } })),
      }),
    ),
  };
  const schema = section(row('object(shape)', { shape }));
  const good = {
    name: 'Ada',
    mail: 'ada@example.org',
    nick: ' a ',
    age: '36',
    plan: 'ab',
    news: 'true',
    address: { floor: 1 },
    pets: [{ legs: 4 }],
  };
  const answers = fc.sample(near(good, ODD), { seed: 1, numRuns: scaled(600) }).map((value) => {
    const [theirs, ours] = outcomes(schema, value);
    expect(ours, JSON.stringify(value)).toEqual(theirs);
    return ours.ok;
  });
  expect(new Set(answers).size).toBe(2);
});

test.each([
  ...['.min(2)', '.max(2)', '.length(2)', '.matches(/a/)'].map((code) => [
    code,
    row(code, { s: text }),
    ODD,
  ]),
  ...['.min(2)', '.max(2)', '.moreThan(2)', '.lessThan(2)'].map((code) => [
    code,
    bounded(code),
    ODD,
  ]),
  ['strict text', row('string().strict()'), ODD],
  ['strict number', row('number().strict()'), [...ODD, NaN, Infinity]],
  ['lowercase', row('string().lowercase()'), ODD],
  ['url', row('.url()', { s: text }), ['https://example.org/a', 'http://localhost', 'a']],
  ['uuid', row('.uuid()', { s: text }), ['3f2b8c1e-9d4a-4f6b-8a7c-5e1d2c3b4a59', 'a']],
  ['date', row('date()'), ['2024-03-05T10:00:00Z', new Date(0), 'a']],
  [
    'tuple',
    row('tuple([s, t])', { s: demanded(text), t: demanded(number) }),
    [['a', '1'], ['a'], ['a', 1, 2]],
  ],
  [
    'test',
    row('s.test(name, message, f)', { s: number, name: 'a', message: 'No', f: (x) => x > 1 }),
    ODD,
  ],
  ['transform', row('s.transform(f)', { s: text, f: (x) => (x === 'a' ? 'b' : x) }), ['a', 'c']],
  [
    'concat',
    row('s.concat(t)', {
      s: row('object(shape)', { shape: { a: maybe(number) } }),
      t: row('object(shape)', { shape: { b: demanded(number) } }),
    }),
    [{ b: '1', c: 1 }, {}],
  ],
])('the row for %s, case %#', (_, schema, values) => {
  for (const value of values) {
    const [theirs, ours] = outcomes(schema, value);
    expect([value, ours]).toEqual([value, theirs]);
  }
});

test.each([
  [row('.email()', { s: text }), '', true],
  [row('.url()', { s: text }), '', true],
  [row('.url()', { s: text }), 'ftp://example.org', true],
  [row('.url()', { s: text }), 'http://10.0.0.1', true],
  [number, '1 2', true],
  [number, '0x10', true],
  [number, Infinity, true],
  [row('boolean()'), 'on', false],
  [row('boolean()'), 'yes', false],
  [row('date()'), '2024-02-30', true],
])('where the answers differ, case %#', (schema, value, passesThere) => {
  expect(outcomes(schema, value).map(({ ok }) => ok)).toEqual([passesThere, !passesThere]);
});
