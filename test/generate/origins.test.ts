// How an output names the types and the classes that it needs.
import { expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { tsconfig } from '../support/workspace.js';
import { MODES, projectOf } from './project.js';

const manifest = (name, exports) => JSON.stringify({ name, type: 'module', exports });

test("a class of another package in the workspace is imported by that package's name", async () => {
  const project = projectOf({
    'core/package.json': manifest('@acme/core', { '.': './index.js', './time': './time.js' }),
    'core/index.d.ts': `export { Money } from './money.js';
      export type { Ledger } from './ledger.js';
      export interface Line { due: import('./time.js').Day }`,
    'core/index.js': 'export class Money {}',
    'core/money.d.ts': 'export declare class Money {}',
    'core/ledger.d.ts': 'export declare class Ledger { size: number }',
    'core/time.d.ts': 'export declare class Day {}',
    'core/time.js': 'export class Day {}',
    'app/package.json': manifest('@acme/app'),
    'app/tsconfig.json': tsconfig({ lib: ['ES2022'], paths: { '@/*': ['./*'] } }),
    'app/own.ts': 'export class Own {}',
    'app/a.ts': `import type { Ledger, Line, Money } from '@acme/core';
      import type { Own } from '@/own.js';
      /** @guard */ export type A = [Money, Line, Ledger, Own?];`,
    'values.ts': `export { Money } from '@acme/core'; export { Day } from '@acme/core/time';`,
  });
  project.link('node_modules/@acme/core', project.path('core'));
  project.generate('app/a.ts');
  expect(project.read('app/a.guard.ts').match(/^import \{.*/gm)).toEqual([
    "import { Money } from '@acme/core';",
    "import { Day } from '@acme/core/time';",
    "import { Own } from './own.js';",
  ]);
  expect(tsc('typescript-7', '-p', project.path('app'))).toBe('');
  const { isA, Money, Day } = await project.load('app/a.guard.ts', 'values.ts');
  const good = [new Money(), { due: new Day() }, { size: 1 }];
  expect([good, good.with(0, {}), good.with(1, { due: {} }), good.with(2, {})].map(isA)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('global types and those of a declared module get guards', async () => {
  const project = projectOf({
    'globals.d.ts': `/** @guard */ interface Settings { port: number; widget?: Widgets.Widget }
      interface Unmarked { a: 1 }
      interface Error { status?: number }
      declare namespace Widgets { class Widget {} /** @guard */ type Size = 1 | 2 }
      declare module 'legacy' { /** @guard */ export interface Row { id: number } }`,
    'a.ts': 'export {}; declare global { /** @guard */ interface Session { id: string } }',
  });
  const guardsOf = async (...flags) => {
    project.generate('globals.d.ts', 'a.ts', ...flags);
    return project.load('globals.guard.ts', 'a.guard.ts');
  };
  const namesOf = (guards) => Object.keys(guards).filter((name) => name.startsWith('is'));
  const marked = await guardsOf();
  expect(namesOf(marked).sort()).toEqual(['isRow', 'isSession', 'isSettings', 'isWidgetsSize']);
  expect([{ port: 1 }, { port: 1, widget: {} }].map(marked.isSettings)).toEqual([true, false]);
  const added = namesOf(await guardsOf('--all')).filter((name) => !(name in marked));
  expect(added.sort()).toEqual(['isUnmarked', 'isWidgetsWidget']);
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
});

test.each(Object.entries(MODES))(
  "a class that a package's namespace only declares is checked by its members, %s",
  async (_, flags) => {
    const project = projectOf({
      'node_modules/shop/package.json': manifest('shop', './index.js'),
      'node_modules/shop/index.d.ts': `declare class Orders { private key; list(): void }
        declare class Cart { size: number }
        export declare class Shop { orders: Orders }
        export declare namespace Shop { export { Cart, Orders }; export namespace V2 { class Empty {} } }`,
      'node_modules/shop/index.js': `export class Shop {
        static Cart = class { size = 0 };
        orders = { list() {} };
      }`,
      'a.ts': `import type { Shop } from 'shop';
        /** @guard */ export type A = [Shop, Shop.Cart, Shop.Orders, Shop.V2.Empty];`,
      'values.ts': `export { Shop } from 'shop';`,
    });
    project.generate('a.ts', ...flags);
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
    const { isA, Shop } = await project.load('a.guard.ts', 'values.ts');
    const good = [new Shop(), new Shop.Cart(), new Shop().orders, {}];
    const bad = [good.with(1, { size: 0 }), good.with(2, {}), good.with(3, null)];
    expect([isA(good), bad.map(isA)]).toEqual([true, [false, false, false]]);
    expect(project.read('a.guard.ts')).toContain('Does not check: the private members of a class');
  },
);

test('a package that is installed as a link can be named by that link', async () => {
  const real = 'node_modules/.pnpm/shop@1/node_modules/shop';
  const project = projectOf({
    [`${real}/package.json`]: manifest('shop', './index.js'),
    [`${real}/index.d.ts`]: `export declare class Money { private cents }
      export interface Priced<T extends Money | null> { item: T; price: Money }`,
    [`${real}/index.js`]: 'export class Money {}',
    'values.ts': `export { Money } from 'shop';`,
  });
  project.link('node_modules/shop', project.path(real));
  const result = project.attempt('node_modules/shop/index.d.ts', '--all', '--out', 'a.ts');
  expect([result.status, result.stderr.includes('Warning')]).toEqual([0, false]);
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
  const { isPriced, isMoney, Money } = await project.load('a.ts', 'values.ts');
  const values = [new Money(), {}].map((price) => ({ item: new Money(), price }));
  expect(values.map(isPriced(isMoney))).toEqual([true, false]);
});
