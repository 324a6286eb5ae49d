// What earlier releases wrote is in users' repositories. These files are never written again.
import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import { beforeAll, describe, expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { filesIn, tsconfig } from '../support/workspace.js';
import { projectOf } from './project.js';

const storedProject = (format, files) =>
  projectOf({
    ...filesIn(`test/generate/stored/${format}`),
    'tsconfig.json': tsconfig(),
    ...files,
  });

describe.each([1, 2])('the output of format %s', (format) => {
  const project = storedProject(format);

  test.each(['plain.ts', 'inline.ts'])(
    '%s still checks, explains and can be replaced',
    async (file) => {
      const { isOrder, assertIsOrder, isPage } = await project.load(file);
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
      project.generate('source.ts', '--all', '--out', file);
    },
  );
});

const ada = { name: 'Ada' };
const circle = { kind: 'circle', radius: 1 };
const group = (...shapes) => ({ kind: 'group', shapes });
const stock = { counts: new Map([['a', 1]]), byId: { 1: new Date() }, meta: { a: 0 } };

/** For each guard of format 2, values that pass and values that fail. */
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

// All four had `--all --unchecked Job.result`, and the strict ones had `--docs` too.
const FORMAT_2 = ['plain', 'inline', 'strict-plain', 'strict-inline'];

describe.each(FORMAT_2)('%s.ts of format 2', (name) => {
  const isStrict = name.startsWith('strict');
  const project = storedProject(2, {
    'use.ts': `import { isInteger, isNumber, parse } from 'narrowly';
      import * as g from './${name}.js';
      import type * as t from './source.js';
      declare function same<A, B>(yes: [A, B] extends [B, A] ? true : false): void;
      const [isExact, isRefined] = [g.isPage(isNumber), g.isPage(isInteger)];
      export const probes = [
        (x: t.Profile | 1) => g.isProfile(x) || same<typeof x, t.Profile | 1>(true),
        (x: t.Row | 1) => g.isRow(x) || same<typeof x, 1>(true),
        (x: t.Page<number> | 1) => isRefined(x) || same<typeof x, t.Page<number> | 1>(true),
        (x: unknown) => { const y = parse(x, isExact); same<keyof typeof y, 'items' | 'cursor'>(true); },
      ];`,
  });
  let guards;
  beforeAll(async () => {
    guards = await project.load(`${name}.ts`, 'source.ts', 'shop.js');
  });

  test('gives plain types and true branches', () => {
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
  });

  test('answers as it did, compiled and explained too', () => {
    for (const [key, [good, bad]] of Object.entries(answersFor(guards))) {
      const guard = guards[key];
      for (const check of [guard, compile(guard), (value) => !n.explain(value, guard).length])
        expect([good.map(check), bad.map(check)], key).toEqual([
          good.map(() => true),
          bad.map(() => false),
        ]);
    }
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
