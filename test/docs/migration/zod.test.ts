import fc from 'fast-check';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as z3 from 'zod/v3';
import { scaled } from '../../support/effort.js';
import { local } from '../../support/helpers.js';
import { counterpartsOf, mapValues, near, resultOf, run, sectionOf } from './guide.js';

const SECTION = sectionOf('From zod');

/** One schema in three forms. It has no guard if a part of it changes a value. */
function row(code, { s, t, shape = {}, ...rest } = {}, rows = SECTION) {
  const [converter, guard = converter] = counterpartsOf(code, rows);
  const scope = (form) => ({ shape: mapValues(shape, (part) => part[form]), ...rest });
  const parts = (form) => ({ c: s?.[form], d: t?.[form], g: s?.guard, h: t?.guard });
  const hasGuards = [s, t, ...Object.values(shape)].every((part) => !part || part.guard);
  const made = hasGuards && run(guard, { ...scope('guard'), ...parts('guard') });
  return {
    zod: run(code, { z, s: s?.zod, t: t?.zod, ...scope('zod') }),
    converter: run(converter, {
      ...scope(converter.startsWith('stripped') ? 'guard' : 'converter'),
      ...parts('converter'),
    }),
    guard: typeof made === 'function' ? made : undefined,
  };
}

/** A schema followed by rules, each given as zod's method. */
function ruled(s, methods, scope) {
  const rules = methods.map((method) => {
    // A bound on a number is in the second row with that name.
    const isNumeric = s.zod.type === 'number' && /^\.m(in|ax)\(2\)/.test(method);
    const rows = isNumeric ? SECTION.replace(/^\| `\.min.*/m, '') : SECTION;
    return run(counterpartsOf(method, rows)[0], scope);
  });
  return {
    zod: run(`s${methods.join('')}`, { s: s.zod, ...scope }),
    converter: c.pipe(s.converter, ...rules),
    guard: s.guard && n.refine(s.guard, ...rules),
  };
}

const [text, number, int, flag] = ['string', 'number', 'int', 'boolean'].map((name) =>
  row(`z.${name}()`),
);
const object = (shape) => row('z.object(shape)', { shape });
const array = (s) => row('z.array(s)', { s });
const optional = (s) => row('s.optional()', { s });
const usually = (s, x) => row('s.default(x)', { s, x });
const section = (shape) => row('s.prefault(x)', { s: object(shape), x: {} });
/** The second row for `z.url()`. */
const parsedUrl = row('z.url()', {}, SECTION.replace(/^\| `z\.url.*/m, ''));
const oneOf = (...list) => row('z.enum(list)', { list });

const outcome = ({ success, data }) => (success ? { ok: true, value: data } : { ok: false });

function expectAlike(schema, value) {
  const expected = outcome(schema.zod.safeParse(value));
  expect(resultOf(value, schema.converter)).toStrictEqual(expected);
  if (schema.guard) expect(schema.guard(value)).toBe(expected.ok);
  return expected;
}

const ODD = [null, 1, 2, 3, -1.5, 'a', 'ab', ' abc ', true, [], ['a'], {}, { a: 1 }];

describe('a whole schema, built from the rows', () => {
  const config = object({
    mode: usually(oneOf('dev', 'prod'), 'dev'),
    server: section({
      host: usually(ruled(text, ['.nonempty()']), 'localhost'),
      workers: row('s.catch(x)', { s: ruled(int, ['.positive()']), x: 1 }),
      tls: section({ isOn: usually(flag, false), key: row('s.nullish()', { s: text }) }),
    }),
    plugins: usually(
      array(
        row('z.discriminatedUnion(key, [s, t])', {
          key: 'kind',
          s: object({ kind: oneOf('file'), path: row('z.string().trim()') }),
          t: row('z.strictObject(shape)', { shape: { kind: oneOf('web'), url: parsedUrl } }),
        }),
      ),
      [],
    ),
    limits: optional(row('z.record(z.string(), s)', { s: object({ most: usually(int, 9) }) })),
  });
  const importedRow = row('s.transform(f)', {
    s: object({
      sku: ruled(row('z.string().toUpperCase()'), ['.min(2)']),
      size: row('z.preprocess(f, s)', { f: (size) => size ?? 0, s: number }),
      extra: row('z.looseObject(shape)', { shape: { by: object({ id: int }) } }),
    }),
    f: (columns) => ({ ...columns, isImported: true }),
  });
  const line = object({ id: row('z.uuid()'), count: ruled(int, ['.min(2)']) });
  const order = ruled(
    row('s.extend(shape)', {
      s: row('s.omit({ a: true })', { s: object({ a: text, mail: row('z.email()') }) }),
      shape: {
        lines: ruled(array(line), ['.nonempty()', '.max(2)']),
        at: row('z.tuple([s, t])', { s: row('z.iso.date()'), t: object({ zone: text }) }),
        gift: row('s.nullable()', { s: row('s.partial()', { s: object({ to: text }) }) }),
      },
    }),
    [".refine(f, { error: 'No', path })"],
    { f: ({ lines, gift }) => !gift || lines.length > 1, path: ['gift'] },
  );
  const LINE = { id: '3f2b8c1e-9d4a-4f6b-8a7c-5e1d2c3b4a59', count: 2 };

  test.each([
    [
      'a config file',
      config,
      {
        mode: 'prod',
        server: { host: 'a', workers: 2, tls: { isOn: true, key: 'k' } },
        plugins: [
          { kind: 'file', path: ' a ' },
          { kind: 'web', url: ' https://example.org/ ' },
        ],
        limits: { cpu: { most: 1 } },
      },
    ],
    ['an imported row', importedRow, { sku: 'ab', size: 1, extra: { by: { id: 1 } } }],
    [
      'an order',
      order,
      {
        mail: 'ada@example.org',
        lines: [LINE, LINE],
        at: ['2024-02-29', { zone: 'UTC' }],
        gift: { to: 'Bo' },
      },
    ],
  ])('gives what zod gives: %s', (_, schema, good) => {
    const values = fc.sample(near(good, ODD), { seed: 1, numRuns: scaled(600) });
    const results = values.map((value) => [value, expectAlike(schema, value)]);
    expect(new Set(results.map(([, { ok }]) => ok)).size).toBe(2);
    for (const [value, expected] of results)
      if (schema.guard && expected.ok) expect(n.strip(value, schema.guard)).toEqual(expected.value);
  });
});

test('any nesting of the rows gives what zod gives', () => {
  const LEAVES = [
    [text, 'a'],
    [ruled(number, ['.gt(2)']), 3],
    [row('z.string().trim()'), ' a '],
    [row('z.null()'), null],
  ];
  const inRow = (code, good, more) => (part) => [
    row(code, { s: part[0], ...more?.(part) }),
    good(part[1]),
  ];
  const same = (value) => value;
  const WRAPPERS = [
    inRow('z.array(s)', (value) => [value]),
    inRow('z.record(z.string(), s)', (value) => ({ key: value })),
    inRow(
      'z.tuple([s, t])',
      (value) => [value, true],
      () => ({ t: flag }),
    ),
    inRow('s.or(t)', same, () => ({ t: flag })),
    inRow('s.nullable()', same),
    inRow('z.lazy(() => s)', same),
    inRow('s.describe(text)', same, () => ({ text: 'Note' })),
    inRow('s.transform(f)', same, () => ({ f: (value) => [value] })),
    ...['z.object(shape)', 'z.strictObject(shape)', 'z.looseObject(shape)'].flatMap((code) =>
      [
        undefined,
        's.optional()',
        's.nullish()',
        's.default(x)',
        's.default(x).optional()',
        's.optional().default(x)',
        's.prefault(x)',
        's.catch(x)',
      ].map((field) => ([s, good]) => {
        const a = field ? row(field, { s, x: good }) : s;
        return [row(code, { shape: { a, b: flag } }), { a: good, b: true }];
      }),
    ),
  ];
  const wrapper = fc.oneof(
    fc.constantFrom(...WRAPPERS.slice(0, 8)),
    fc.constantFrom(...WRAPPERS.slice(8)),
  );
  const nestings = fc.tuple(fc.constantFrom(...LEAVES), fc.array(wrapper, { maxLength: 4 }));
  fc.sample(nestings, { seed: 1, numRuns: scaled(250) }).forEach(([leaf, wrappers], seed) => {
    const [schema, good] = wrappers.reduce((part, wrap) => wrap(part), leaf);
    expect(expectAlike(schema, good).ok).toBe(true);
    for (const value of fc.sample(near(good, ODD), { seed, numRuns: 12 }))
      expectAlike(schema, value);
  });
});

test.each([
  ...'string boolean bigint date number int null email uuid guid base64 ipv4 ipv6 url httpUrl file iso.date iso.time iso.datetime cidrv4 cidrv6 ulid iban'
    .split(' ')
    .map((name) => `z.${name}()`),
  'z.number().int()',
  'z.iso.datetime({ offset: true })',
  "z.literal('a')",
  'z.instanceof(URL)',
])('%s and its counterpart agree on every sample', (code) => {
  const { zod, guard } = row(code);
  const unlike = local.filter(([, , value]) => zod.safeParse(value).success !== guard(value));
  expect(unlike.map(([, source]) => source)).toEqual([]);
});

test.each([
  ...[
    '.min(2)',
    '.max(2)',
    '.length(2)',
    '.nonempty()',
    '.regex(/a/)',
    ".startsWith('a')",
    ".endsWith('a')",
    ".includes('a')",
    ".min(2, 'Too short')",
  ].map((rule) => [rule, text]),
  ...[
    '.min(2)',
    '.max(2)',
    '.gt(2)',
    '.lt(2)',
    '.positive()',
    '.nonnegative()',
    '.multipleOf(2)',
    '.int()',
  ].map((rule) => [rule, number]),
])('the rule %s, case %#', (rule, s) => {
  const answers = [...ODD, '', 0].map((value) => expectAlike(ruled(s, [rule]), value).ok);
  expect(answers).toContain(true);
});

test.each([
  ['z.coerce.number()', {}, ['1.5', 2, 'a']],
  ['z.coerce.number().int()', {}, ['1', '1.5']],
  ['z.coerce.bigint()', {}, ['12', 3, 'a']],
  ['z.coerce.string()', {}, [1, true, 'a']],
  ['z.coerce.date()', {}, ['2024-03-05', '2024-03-05T10:00:00+01:00', 0, 'a']],
  ['z.coerce.boolean()', {}, ['false', '', 0, null]],
  ['z.url({ protocol: /^https?$/ })', {}, ['http://localhost', 'ftp://example.org', 'a']],
  ['s.strict()', { s: object({ a: object({}) }) }, [{ a: { x: 1 } }, { a: {}, b: 1 }]],
  ['z.hostname()', {}, ['example.org', 'localhost', '-a.org']],
  ['z.mac()', {}, ['00:1a:2b:3c:4d:5e', '00:1a']],
  ['z.base64url()', {}, ['a-_b', 'aGk', 'a+/b', 'a']],
  ['z.e164()', {}, ['+14155550100', '+04155550100', '14155550100']],
  ['z.iso.duration()', {}, ['P1Y2D', 'PT0.5S', 'P', 'p1d']],
  ['z.cidrv4()', {}, ['10.0.0.0/8', '10.0.0.0/33', '::/0', '::ffff:10.0.0.0/104']],
  ['z.stringbool()', {}, ['true', 'OFF', '1', 'a']],
  [
    'z.object(shape).catchall(s)',
    { shape: { a: object({}) }, s: int },
    [
      { a: { x: 1 }, b: 1 },
      { a: {}, b: '' },
    ],
  ],
  ['z.set(s)', { s: object({}) }, [new Set([{ x: 1 }]), new Set([1])]],
  ['z.map(s, t)', { s: text, t: object({}) }, [new Map([['a', { x: 1 }]]), new Map([[1, {}]])]],
  [
    'z.intersection(s, t)',
    { s: object({ a: int }), t: object({ b: int }) },
    [{ a: 1, b: 2, c: 3 }, { a: 1 }],
  ],
  ['s.pipe(t)', { s: row('z.string().trim()'), t: oneOf('a') }, [' a', 'b']],
  ['s.pick({ a: true })', { s: object({ a: int, b: int }) }, [{ a: 1, b: '' }, {}]],
  ['s.partial({ a: true })', { s: object({ a: int, b: int }) }, [{ b: 1 }, { a: 1 }]],
  ['s.required()', { s: object({ a: optional(int) }) }, [{ a: 1 }, {}]],
])('the row %s', (code, parts, values) => {
  for (const value of values) expectAlike(row(code, parts), value);
});

test('a preprocess around an optional schema leaves a missing key out', () => {
  const a = row('z.preprocess(f, s.optional())', { f: (value) => value || undefined, s: text });
  for (const value of [{}, { a: '' }, { a: 'b' }, { a: 1 }]) expectAlike(object({ a }), value);
});

test('a codec goes both ways', () => {
  const { zod, converter } = row('z.codec(s, t, { decode: f, encode: back })', {
    s: text,
    t: ruled(array(text), ['.max(2)']),
    f: (line) => line.split(' '),
    back: (words) => words.join(' '),
  });
  for (const value of ['a b', 'a b c', 1]) expectAlike({ zod, converter }, value);
  const [encode] = counterpartsOf('s.encode(v)', SECTION);
  expect(run(encode, { v: ['a', 'b'], c: converter })).toBe(zod.encode(['a', 'b']));
  expect(zod.safeEncode(['a', 'b', 'c']).success).toBe(false);
  expect(() => run(encode, { v: ['a', 'b', 'c'], c: converter })).toThrow(n.GuardError);
});

test("zod's reading of a number can be kept", () => {
  const converter = run(SECTION.match(/for zod's reading, write `(.*?)`/)[1]);
  for (const value of [...ODD, '', '0x10'])
    expectAlike({ zod: z.coerce.number(), converter }, value);
});

test('withIssues reports what superRefine does', () => {
  const find = (counts) =>
    counts.flatMap((count, index) => (count ? [] : { message: `No. ${index}`, path: [index] }));
  const theirs = z.array(z.number()).superRefine((counts, context) => {
    for (const issue of find(counts)) context.addIssue({ code: 'custom', ...issue });
  });
  const ours = c.pipe(c.toArrayOf(n.isFinite), n.withIssues(find));
  const told = (issues) => issues.map(({ message, path }) => [message, path]);
  expect(told(c.tryConvert([0, 1, 0], ours).issues)).toEqual(
    told(theirs.safeParse([0, 1, 0]).error.issues),
  );
});

test('the rows for zod 3', () => {
  const ours = (code, scope) => run(counterpartsOf(code, sectionOf('zod 3'))[0], scope);
  const toServer = c.toObjectOf({ port: ours('s.default(x)', { c: n.isFinite, x: 80 }) });
  const converter = c.toObjectOf({
    server: ours('s.default(x)', { c: toServer, x: {} }),
    name: ours('s.default(x).optional()', { c: n.isString }),
    id: ours('z.string().uuid()'),
    more: ours('z.any()'),
    counts: ours('z.record(s)', { c: n.isFinite }),
  });
  const zod = z3.object({
    server: z3.object({ port: z3.number().default(80) }).default({}),
    name: z3.string().default('a').optional(),
    id: z3.string().uuid(),
    more: z3.any(),
    counts: z3.record(z3.number()),
  });
  const id = '11111111-1111-1111-1111-111111111111';
  const good = { server: { port: 1 }, name: 'b', id, more: 1, counts: { a: 1 } };
  for (const value of fc.sample(near(good, ODD), { seed: 1, numRuns: scaled(200) }))
    expectAlike({ zod, converter }, value);
});

describe('where the answers differ', () => {
  const FAILS = { ok: false };
  const gives = (value) => ({ ok: true, value });
  const pair = (zod, converter) => ({ zod, converter });
  const instance = new (class {})();

  test.each([
    [row('s.partial()', { s: object({ a: usually(int, 1) }) }), {}, gives({ a: 1 }), gives({})],
    [
      pair(z.record(z.enum(['a', 'b']), z.int()), c.toRecordOf(n.literal('a', 'b'), n.isInteger)),
      { a: 1 },
      FAILS,
      gives({ a: 1 }),
    ],
    [row('z.record(z.string(), s)', { s: int }), instance, FAILS, gives({})],
    [object({ a: row('z.unknown()') }), {}, FAILS, gives({ a: undefined })],
    [row('z.coerce.number()'), '', gives(0), FAILS],
    [row('z.coerce.number()'), null, gives(0), FAILS],
    [row('z.coerce.date()'), null, gives(new Date(0)), FAILS],
    [row('z.coerce.date()'), '2024-02-30', gives(new Date('2024-03-01')), FAILS],
    [row('z.stringbool()'), 'y', gives(true), FAILS],
    [row('z.stringbool()'), 'enabled', gives(true), FAILS],
    [
      row('z.url({ protocol: /^https?$/ })'),
      'https:example.org',
      FAILS,
      gives('https:example.org'),
    ],
    [object({}), new Date(), gives({}), FAILS],
    [row('z.email()'), 'a=b@example.org', FAILS, gives('a=b@example.org')],
    ...['example.org.', '192.0.2.1'].map((host) => [row('z.hostname()'), host, gives(host), FAILS]),
    ...Object.entries({
      'z.base64url()': ['aGk='],
      'z.e164()': ['+12'],
      'z.iso.duration()': ['-PT1H', 'P1W2D', 'PT0.5H'],
      'z.mac()': ['00-1a-2b-3c-4d-5e', '00:1A:2b:3c:4d:5e'],
    }).flatMap(([code, texts]) => texts.map((one) => [row(code), one, FAILS, gives(one)])),
    [ruled(text, ['.min(2)']), '😀', FAILS, gives('😀')],
  ])('case %#', ({ zod, converter }, value, theirs, ours) => {
    expect(outcome(zod.safeParse(value))).toStrictEqual(theirs);
    expect(resultOf(value, converter)).toStrictEqual(ours);
  });

  test("an object's rule waits for its fields", () => {
    const { zod, converter } = ruled(
      object({ a: ruled(text, ['.min(2)']) }),
      [".refine(f, { error: 'No', path })"],
      { f: () => false, path: ['b'] },
    );
    expect(zod.safeParse({ a: '' }).error.issues).toHaveLength(2);
    expect(c.tryConvert({ a: '' }, converter, { allRules: true }).issues).toHaveLength(1);
  });

  test('a union blames the member that came nearest', () => {
    const { zod, converter } = row('s.or(t)', { s: text, t: object({ a: text }) });
    expect(zod.safeParse({ a: 1 }).error.issues).toMatchObject([{ path: [] }]);
    expect(c.tryConvert({ a: 1 }, converter).issues).toMatchObject([{ path: ['a'] }]);
  });
});

test('checkAsync reports what an async refine does', async () => {
  const asyncFn = async (name) => name !== 'root';
  const { zod, converter } = object({
    name: ruled({ ...text, guard: undefined }, ['.refine(asyncFn)'], { asyncFn }),
    age: int,
  });
  const [ours] = counterpartsOf('s.safeParseAsync(v)', SECTION);
  const pathsOf = (issues = []) => issues.map(({ path }) => path.join()).sort();
  for (const v of [{ name: 'ada', age: 1 }, { name: 'root', age: 1 }, { name: 'root' }, {}])
    expect(pathsOf((await run(ours, { v, c: converter })).issues)).toEqual(
      pathsOf((await zod.safeParseAsync(v)).error?.issues),
    );
});
