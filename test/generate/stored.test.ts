// What earlier releases wrote is in users' repositories. These files are never written again.
import { readdirSync } from 'node:fs';
import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import { beforeAll, describe, expect, test } from 'vitest';
import { STORED, storedProject } from './project.js';

const project = storedProject();

const numbered = (prefix) =>
  readdirSync(STORED)
    .filter((name) => name.replace(/\d+$/, '') === prefix)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
const [COMPOSED, STANDALONE] = ['', 'standalone-'].map(numbered);

/** From format 2 on, the flags of each file beside `--all --unchecked Job.result`. */
const COMPOSED_FILES = {
  plain: [],
  inline: ['--inline'],
  'strict-plain': ['--strict', '--docs'],
  'strict-inline': ['--strict', '--docs', '--inline'],
};
const STANDALONE_FILES = {
  standalone: ['--standalone'],
  'strict-standalone': ['--strict', '--standalone'],
};
const filesOf = (formats, files) =>
  formats.flatMap((format) => Object.keys(files).map((name) => [format, name]));

// When this fails, the output has a new format. Copy the sources of the newest folder to one with
// the next number, and generate the files there with these flags.
test.each([
  ...filesOf(COMPOSED.slice(-1), COMPOSED_FILES),
  ...filesOf(STANDALONE.slice(-1), STANDALONE_FILES),
])("today's output is that of %s/%s.ts", (format, name) => {
  const flags = { ...COMPOSED_FILES, ...STANDALONE_FILES }[name];
  const out = `${format}/today.ts`;
  project.generate(
    `${format}/source.ts`,
    '--all',
    '--unchecked',
    'Job.result',
    '--out',
    out,
    ...flags,
  );
  expect(project.read(out)).toBe(project.read(`${format}/${name}.ts`));
});

describe.each(COMPOSED)('the output of format %s', (format) => {
  test.each(['plain.ts', 'inline.ts'])(
    '%s still checks, explains and can be replaced',
    async (file) => {
      const { isOrder, assertIsOrder, isPage } = await project.load(`${format}/${file}`);
      const order = { id: 'o-1', span: [1, true], tags: new Set(['a']), note: undefined };
      expect(
        [
          { ...order, parent: order },
          { ...order, span: [1] },
          { ...order, 'x-a': 1 },
          { id: order.id, span: order.span, tags: order.tags },
        ].map(isOrder),
      ).toEqual([true, false, false, false]);
      expect(() => assertIsOrder({ ...order, tags: new Set([1]) })).toThrow(
        'Expected string at tags[0]',
      );
      expect(n.explain({ items: [{ ...order, id: '1' }] }, isPage(isOrder))[0].path).toEqual([
        'items',
        0,
        'id',
      ]);
      project.write('old.ts', project.read(`${format}/${file}`));
      project.generate('1/source.ts', '--all', '--out', 'old.ts');
    },
  );
});

const ada = { name: 'Ada' };
const circle = { kind: 'circle', radius: 1 };
const group = (...shapes) => ({ kind: 'group', shapes });
const stock = { counts: new Map([['a', 1]]), byId: { 1: new Date() }, meta: { a: 0 } };

/** For each guard from format 2 on, values that pass and values that fail. */
function answersFor({ Money, Shop, secret }) {
  const upload = { price: new Money(), shop: new Shop(), [secret]: '' };
  return {
    isProfile: [
      [ada, { ...ada, email: null }],
      [{ name: '' }, { ...ada, email: 'a' }],
    ],
    isTeam: [
      [
        ['a', 1],
        ['a', ada, 1],
      ],
      [['a'], ['a', ada], ['a', {}, 1]],
    ],
    isRow: [
      [[1], [1, 'a', true]],
      [[], [1, 'a', 1]],
    ],
    isAttributes: [[{ id: 1, 'data-a': ada }], [{ id: 1, 'data-a': 1 }]],
    isExpanded: [[{ author: ada }], [{ author: 'id' }]],
    isPerm: [
      [0, 5],
      [2, 8],
    ],
    isDigit: [[9, 10n], [10]],
    isShape: [
      [group(circle, group({ kind: 'text', size: 1 }))],
      [group({ ...circle, radius: 0 }), group(circle, circle, circle), { kind: 'text', size: 0.5 }],
    ],
    isStock: [
      [stock],
      [{ counts: new Map([['a', '']]) }, { byId: { a: new Date() } }, { meta: { a: null } }].map(
        (change) => ({ ...stock, ...change }),
      ),
    ],
    isWide: [[{ k0: 1, k51: 1 }], [{ k0: 2 }, { k51: 2 }]],
    isUpload: [
      [upload],
      [
        { price: { cents: 0 } },
        { shop: Object.assign(new Shop(), { orders: {} }) },
        { files: [] },
        { [secret]: 1 },
      ].map((change) => ({ ...upload, ...change })),
    ],
    isQueue: [
      [{ jobs: [{ id: 1, result: 1 }], next: 1 }],
      [{ jobs: [{ id: '', result: 1 }] }, { jobs: [{ id: 1 }] }],
    ],
  };
}

const load = (format, name) =>
  project.load(...[`${name}.ts`, 'source.ts', 'shop.js'].map((file) => `${format}/${file}`));

const explained = (guard) => (value) => !n.explain(value, guard).length;

function expectAnswers(guards, answers, checkOf = (guard) => guard) {
  for (const [key, [good, bad]] of Object.entries(answers)) {
    const check = checkOf(guards[key]);
    expect([good.map(check), bad.map(check)], key).toEqual([
      good.map(() => true),
      bad.map(() => false),
    ]);
  }
}

describe.each(filesOf(COMPOSED.slice(1), COMPOSED_FILES))('%s/%s.ts', (format, name) => {
  const isStrict = name.startsWith('strict');
  let guards;
  beforeAll(async () => {
    guards = await load(format, name);
  });

  test('answers as it did, compiled and explained too', () => {
    for (const checkOf of [(guard) => guard, compile, explained])
      expectAnswers(guards, answersFor(guards), checkOf);
    expect(guards.isProfile({ ...ada, more: 1 })).toBe(!isStrict);
    expect(guards.isAttributes({ id: 1, more: 1 })).toBe(!isStrict);
  });

  test('its generics take guards and defaults', () => {
    const pages = [1, 'a'].map((cursor) => ({ items: [ada], cursor }));
    expect(pages.map(guards.isPage(guards.isProfile))).toEqual([true, false]);
    expect(pages.map(guards.isPage(guards.isProfile, n.isString))).toEqual([false, true]);
    expect([{}, { a: 2 }].map(guards.isForm())).toEqual([true, false]);
  });

  test('strip keeps what is declared, and only that', () => {
    const user = isStrict ? ada : { ...ada, password: 'x' };
    expect(n.strip(['a', user, 1], guards.isTeam)).toEqual(['a', ada, 1]);
    expect(n.strip({ id: 1, 'data-a': user }, guards.isAttributes)).toEqual({
      id: 1,
      'data-a': ada,
    });
  });

  test('its schema has the constraints, and the doc comments if they were kept', () => {
    const { description, properties } = n.toJsonSchema(guards.isProfile);
    const notes = isStrict ? { description: 'What to call them.', examples: ['Ada'] } : {};
    expect(description).toBe(isStrict ? 'A person.' : undefined);
    expect(properties.name).toEqual({ type: 'string', minLength: 1, ...notes });
  });
});

const builtIns = {
  error: new TypeError(),
  promise: Promise.resolve(),
  iterable: '',
  iterator: [].values(),
  generator: (function* () {})(),
  bytes: new Uint8Array(),
  view: new Float32Array(),
  data: new DataView(new ArrayBuffer(0)),
  link: new URL('https://example.org'),
};
const ring = { id: 'o-1', span: [true], tags: new Set(), note: undefined };
ring.parent = ring;

/** For the guards that only the standalone formats have. */
const MORE_ANSWERS = {
  isOrder: [
    [ring],
    [
      { ...ring, span: [] },
      { ...ring, parent: { ...ring, 'x-a': 1 } },
    ],
  ],
  isTally: [[{ total: 1, a: 1 }], [{ total: 1, a: '' }]],
  isRuled: [
    [{ ratio: 0.3, tags: ['a'], seen: new Set([1]), path: '/' }],
    [{ ratio: 0.35 }, { tags: ['a', 'a'] }, { seen: new Set([1, 2]) }, { path: '' }],
  ],
  isLabelled: [[[1], Object.assign([], { label: '' })], [Object.assign([], { label: 1 })]],
  isBuiltIns: [[builtIns], Object.keys(builtIns).map((key) => ({ ...builtIns, [key]: {} }))],
};

test.each(filesOf(STANDALONE, STANDALONE_FILES))(
  '%s/%s.ts answers as it did',
  async (format, name) => {
    const guards = await load(format, name);
    expectAnswers(guards, { ...answersFor(guards), ...MORE_ANSWERS });
    expect(guards.isProfile({ ...ada, more: 1 })).toBe(name === 'standalone');
    const trees = [ada, {}].map((item) => ({ item: ada, kids: [{ item, kids: [] }] }));
    expect(trees.map(guards.isTree(guards.isProfile))).toEqual([true, false]);
    const pages = [1, 'a'].map((cursor) => ({ items: [ada], cursor }));
    expect(pages.map(guards.isPage(guards.isProfile))).toEqual([true, false]);
  },
);

test.each([
  ...filesOf(COMPOSED.slice(3), COMPOSED_FILES),
  ...filesOf(STANDALONE.slice(1), STANDALONE_FILES),
])('%s/%s.ts compares unique items by what they hold', async (format, name) => {
  const routes = [2, 1].map((x) => [{ x: 1 }, { x }]);
  expect(routes.map((await load(format, name)).isRoute)).toEqual([true, false]);
});

test.each(filesOf(STANDALONE.slice(1), STANDALONE_FILES))(
  '%s/%s.ts finds a member of a large union',
  async (format, name) => {
    const replies = [{ code: 24 }, { code: 25 }, { code: 24, text: 1 }];
    expect(replies.map((await load(format, name)).isReply)).toEqual([true, false, false]);
  },
);
