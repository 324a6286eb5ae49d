// Patterns from published packages and from other generators' output.
import * as n from 'narrowly';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { tsc } from '../support/compilers.js';
import { tsconfig } from '../support/workspace.js';
import { MODES, projectOf } from './project.js';

const SOURCE = `import type { OpenAPIV3_1 } from 'openapi-types';
import type { ReadonlyDeep, Simplify, Tagged } from 'type-fest';

interface Author { id: string }
type Post = { author: string | Author };
export type Expanded = Post & { author: Author };
export type Flattened = Simplify<Expanded>;
export type Collapsed = Post & { author: string };
export type Distributed = (string | number | Author) & Author;
export type Listed = { type: 'a' | 'a'[] } & { type: 'a' };
export type Dated = { at: string | Date } & { at: Date };
export type Patched = { to: string | { note?: string } } & { to: { note?: string } };
type Ruled = { /** @minimum 1 @minLength 2 */ ref: number | string | Author };
export type RuledText = Ruled & { ref: string };
export type RuledAuthor = Ruled & { ref: Author };
export type Clash = { id: string } & { id: Author };
export type Spec = OpenAPIV3_1.Document;

interface Tag<K> { kind: K }
type Branded<T, K> = T & { tag: K };
export type Brands = [
  string & { kind: 'id' },
  number & Tag<'cents'>,
  Branded<'a' | 'b', 'letter'>,
  Tagged<string, 'token'>,
  string & Record<never, never>,
  string & { flavour?: 'x' },
];
/** @minLength 2 */
type Long = string;
export type Suggested = ['a' | 1 | (string & {}), 'a' | Long];
export type NarrowedBrand = { id: string | Author } & { id: string & { kind: 'id' } };

export enum Perm { Read = 1 << 0, Write = 1 << 1 }
export enum Sparse { A = 1 << 1, B = 1 << 4, Both = A | B, Wide = 2 ** 40 }
export enum Signed { Low = 1 << 0, High = 1 << 31 }
export enum Hex { A = 0x1, B = 0x2, C = 0x4 }
export enum Lone { Only = 1 << 2 }
export declare enum BuiltFlags { A = 1, B = 4 }
export enum Size { Small = 1, Medium = 2, Large = 4 }
export enum CountedFlags { A, B, C }
export type Access = { may?: Perm | null; /** @minimum 1 */ must?: Perm; only?: Perm.Read };

/** @format date-time */
type Anything = unknown;
export interface Formats {
  /** @format int64 */ id?: number;
  /** @format int32 */ small?: number | null;
  /** @format double */ ratio?: number;
  /** @format password */ secret?: string;
  /** @format password */ again?: string;
  /** @format date-time */ at?: Date;
  any?: Anything;
}

export interface Share {
  /** @minimum 0 @exclusiveMinimum true @maximum 1 @exclusiveMaximum false */ portion: number;
}

export type Upload = { files?: FileList; link?: URL };
class Hidden { #cents = 1; currency = 'EUR'; declare note: any; total(): number { return this.#cents; } }
export type Priced = { price: Hidden & { __brand: 'price' } };

export type FrozenMap = Readonly<Map<string, number>>;
export type Frozen = ReadonlyDeep<{ index: Map<string, Set<number>> }>;
export type Fixed = [Readonly<Date>, Readonly<Uint8Array>, Omit<Set<1>, 'add'>];
export interface Scores extends Map<string, number> { best: number }
export class Registry extends Map<string, number> {}
export class Client { declare info: any; declare name: string | undefined; declare id: number }
export type FrozenFile = Readonly<File>;
export type Defined = NonNullable<unknown>;
export type Empty = { meta: {} };

export enum Kind { A = 'a', B = 'b', C = 'c' }
type Private = 1 | 2;
export interface Msg<K extends Kind.A | Kind.B, P extends Private = 1> { kind: K; level: P }
export interface Box<T> { item: T; pair?: [T]; other: T | null }
export type Form<T = { a: 1 }> = Partial<T>;

interface Profile { name: string }
export type Team = [...Profile[], number];
export type Led = [...Profile[], Profile & { password: string }];
export type Attributes = { id: number; [key: \`data-\${string}\`]: Profile };

export interface components {
  schemas: {
    'simple-user': { login: string; id: number; url: string; type: string; admin: boolean; n: 1 };
    issue: { user: components['schemas']['simple-user']; by: components['schemas']['simple-user'] };
    label: { name: string; id: number; url: string; color: string; default: boolean; n: 1 };
    labels: components['schemas']['label'][];
  };
}
export type Label = components['schemas']['label'];`;

const author = { id: 'a' };
const brands = ['a', 1, 'b', 'c', 'd', 'e'];
const spec = (schema) => ({
  openapi: '3.1.0',
  info: { title: 'Pets', version: '1' },
  components: { schemas: { Pet: schema } },
});
const frozen = (item) => ({ index: new Map([['a', new Set([item])]]) });
const fixed = [new Date(), new Uint8Array(), new Set([1])];
const scores = (item, more) => Object.assign(new Map([['a', item]]), more);

/** For each guard, values that pass and values that fail. */
const ANSWERS = {
  isExpanded: [[{ author }], [{ author: 'id' }]],
  isFlattened: [[{ author }], [{ author: 'id' }]],
  isCollapsed: [[{ author: 'id' }], [{ author }]],
  isDistributed: [[author], ['id', 1]],
  isListed: [[{ type: 'a' }], [{ type: ['a'] }]],
  isDated: [[{ at: new Date() }], [{ at: 'today' }]],
  isPatched: [[{ to: {} }], [{ to: 'id' }]],
  isRuledText: [[{ ref: 'ab' }], [{ ref: 'a' }, { ref: 1 }]],
  isRuledAuthor: [[{ ref: author }], [{ ref: 'ab' }, { ref: 1 }]],
  isClash: [[], [{ id: 'a' }, { id: author }]],
  isFrozenFile: [[new File([], 'a')], [new Blob([])]],
  isSpec: [
    [spec({ type: ['string', 'null'] }), spec({ type: 'array', items: {} })],
    [spec({ type: 1 })],
  ],
  isBrands: [[brands], brands.map((_, at) => brands.with(at, null))],
  isSuggested: [
    [
      ['a', 'a'],
      ['b', 'bb'],
      [1, 'a'],
    ],
    [
      [2, 'a'],
      ['a', 'b'],
    ],
  ],
  isNarrowedBrand: [[{ id: 'a' }], [{ id: author }]],
  isPerm: [
    [0, 1, 2, 3],
    [4, -1, 1.5, '1'],
  ],
  isSparse: [
    [0, 18, 2 ** 40 + 2],
    [1, 4, 2 ** 39, 2 ** 41],
  ],
  isSigned: [
    [1, 1 << 31, (1 << 31) | 1],
    [2, -1, 2 ** 31],
  ],
  isHex: [[7], [8]],
  isLone: [[0, 4], [1]],
  isBuiltFlags: [[0, 5], [2]],
  isSize: [[4], [0, 3]],
  isCountedFlags: [[2], [3]],
  isAccess: [
    [{ may: 3, must: 3, only: 1 }, { may: null }],
    [{ may: 4 }, { must: 0 }, { only: 3 }],
  ],
  isFormats: [
    [{ id: 2 ** 40, small: null, ratio: 0.5, secret: '', at: new Date(), any: 1 }],
    [{ id: 1.5 }, { small: 2 ** 31 }, { secret: 1 }, { at: '2024-03-05T10:00:00Z' }],
  ],
  isShare: [[{ portion: 1 }], [{ portion: 0 }, { portion: 2 }]],
  isUpload: [[{ link: new URL('https://example.org') }], [{ files: {} }]],
  isPriced: [[{ price: { currency: 'EUR', total() {} } }], [{ price: { currency: 'EUR' } }]],
  isFrozenMap: [[scores(1)], [scores('1'), {}]],
  isFrozen: [[frozen(1)], [frozen('1')]],
  isFixed: [[fixed], [fixed.with(0, {}), fixed.with(1, []), fixed.with(2, new Set([2]))]],
  isScores: [[scores(1, { best: 1 })], [scores(1), scores('1', { best: 1 })]],
  isDefined: [
    [1, '', [], {}],
    [null, undefined],
  ],
  isEmpty: [[{ meta: {} }], [{ meta: 1 }]],
};

describe.each(Object.entries(MODES))('%s', (mode, flags) => {
  const hasNodes = mode !== 'standalone';
  const project = projectOf({ 'a.ts': SOURCE, 'tsconfig.json': tsconfig() });
  let guards, stderr;
  beforeAll(async () => {
    ({ stderr } = project.generate('a.ts', '--all', ...flags));
    guards = await project.load('a.guard.ts', 'a.ts');
  });

  test.each(Object.entries(ANSWERS))('%s', (name, [good, bad]) => {
    expect([good.map(guards[name]), bad.map(guards[name])]).toEqual([
      good.map(() => true),
      bad.map(() => false),
    ]);
  });

  test('the output compiles', () => {
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
  });

  test('what is not checked is a warning, once for each cause', () => {
    const warnings = stderr.split('\n').filter((line) => line.startsWith('Warning: a.ts:'));
    expect(warnings.map((line) => line.replace(/^.*?\d: /, '')).sort()).toEqual([
      '@format date-time is not checked: it is for string types (here and in 1 more)',
      '@format password is not checked: it is not known (here and in 1 more)',
      'Form can be checked only with its default type arguments, so isForm() takes no guards',
      'no value passes for string & Author',
      'the class Hidden cannot be imported, so any object with its public members passes for one',
    ]);
    expect(project.read('a.guard.ts')).toContain(
      '/** Does not check: the private members of Hidden. */\nexport const isPriced',
    );
  });

  test('a class of the platform is looked up at each check', () => {
    class FileList {}
    expect(guards.isUpload({ files: new FileList() })).toBe(false);
    if (hasNodes)
      expect(n.explain({ files: new FileList() }, guards.isUpload)[0].expected).toContain(
        'FileList',
      );
    vi.stubGlobal('FileList', FileList);
    expect([{ files: new FileList() }, { files: [] }].map(guards.isUpload)).toEqual([true, false]);
    vi.unstubAllGlobals();
  });

  test('a class that extends a map has its entries checked', () => {
    const maps = [new guards.Registry([['a', 1]]), new guards.Registry([['a', '1']]), new Map()];
    expect(maps.map(guards.isRegistry)).toEqual([true, false, false]);
  });

  test('an instance may lack a field that its class need not set', () => {
    const clients = [{ id: 1 }, { id: 1, name: 1 }, {}].map((fields) =>
      Object.assign(new guards.Client(), fields),
    );
    expect(clients.map(guards.isClient)).toEqual([true, false, false]);
  });

  test('generics', () => {
    const messages = [
      { kind: 'a', level: 1 },
      { kind: 'c', level: 1 },
      { kind: 'a', level: 2 },
    ];
    expect(messages.map(guards.isMsg(n.literal('a', 'b')))).toEqual([true, false, false]);
    expect([{}, { a: 2 }].map(guards.isForm())).toEqual([true, false]);
  });

  test('a required key stays required, even if the guard of its type is optional', () => {
    const box = { item: undefined, other: undefined };
    const boxes = [box, { item: '' }, { other: '' }, { ...box, pair: [] }];
    expect(boxes.map(guards.isBox(n.optional(n.isString)))).toEqual([true, false, false, false]);
  });

  test.runIf(hasNodes)(
    'strip sees through a tuple with a last item and through a pattern of keys',
    () => {
      const [plain, secret] = [{ name: 'a' }, { name: 'a', password: 'x' }];
      expect(n.strip([secret, 1], guards.isTeam)).toEqual([plain, 1]);
      expect(n.strip([secret, secret], guards.isLed)).toEqual([plain, secret]);
      expect(n.strip({ id: 1, 'data-a': secret, other: 1 }, guards.isAttributes)).toEqual({
        id: 1,
        'data-a': plain,
      });
    },
  );

  test.runIf(hasNodes)('an enum of flags has a schema', () => {
    expect(n.toJsonSchema(guards.isLone)).toMatchObject({
      type: 'integer',
      minimum: 0,
      maximum: 4,
    });
  });

  test('a type without a name is named after its key', () => {
    const output = project.read('a.guard.ts');
    expect(output).toMatch(/const isSimpleUser\b/);
    expect(output).not.toMatch(/isPart\b|isPart_|isLabel_/);
  });
});
