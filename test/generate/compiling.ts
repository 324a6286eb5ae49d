// What must compile. `npm test` asks the native compiler, and the matrix asks the older ones.
import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { tsconfig } from '../support/workspace.js';
import { MODES, STORED, VARIANTS, fixtureProject, projectOf, storedProject } from './project.js';

const SOURCE = `/** @format email */
export type Email = string;
export interface Exact { id: number; next?: Exact; path: \`/\${string}\`; rest: [...string[], 1] }
export interface Bounded { /** @minimum 1 */ id: number }
export interface Deep { lists: Map<string, { of: Email[] }> }
export interface Ping { pong?: Pong; id: 1 }
export interface Pong { ping: Ping; /** @maxLength 1 */ name: string }
export interface Hinted { /** @format double */ ratio: number; /** @format secret */ word: string }
export type Numbered = { byId: Record<number, string> };
export type Sized = { width: \`\${number}px\` };
export type Loose = { meta: {} };
export enum Perm { Read = 1 << 0, Write = 1 << 2 }
export interface Box<T, U = 1> { item: T; more: U }
export interface Counted<T> { item: T; /** @integer */ count: number }`;

const EXACT = ['Exact', 'Hinted', 'Perm'];
const STRICTER = ['Email', 'Bounded', 'Deep', 'Ping', 'Pong', 'Numbered', 'Sized', 'Loose'];

/** Compiles only if the type in the else branch is just the one that is expected. */
const probe = (guard, type, isKept) =>
  `(x: ${type} | symbol) => { if (!${guard}(x)) same<typeof x, ${isKept ? `${type} | ` : ''}symbol>(true); }`;

const probesFor = (
  file,
) => `import { isInteger, isNumber, literal, objectOf, parse, refine } from 'narrowly';
  import type * as t from './a.js';
  import * as g from './${file}.js';
  import * as strict from './strict-${file}.js';
  declare function same<A, B>(yes: [A, B] extends [B, A] ? true : false): void;
  const isNumberBox = g.isBox(isNumber);
  const isIntegerBox = g.isBox(isInteger);
  const isRuledBox = g.isBox(isNumber, refine(literal(1), Boolean));
  const isCounted = g.isCounted(isNumber);
  const isHolder = objectOf({ exact: g.isExact, bounded: g.isBounded });
  export const probes = [
    ${[
      ...EXACT.map((name) => probe(`g.is${name}`, `t.${name}`, false)),
      ...STRICTER.map((name) => probe(`g.is${name}`, `t.${name}`, true)),
      probe('strict.isExact', 't.Exact', true),
      probe('strict.isPerm', 't.Perm', false),
      probe('isNumberBox', 't.Box<number>', false),
      probe('isIntegerBox', 't.Box<number>', true),
      probe('isRuledBox', 't.Box<number>', true),
      probe('isCounted', 't.Counted<number>', true),
      probe('isHolder', '{ exact: t.Exact; bounded: t.Bounded }', true),
    ].join(',\n')},
    (x: unknown) => { if (g.isBounded(x)) same<keyof typeof x, 'id'>(true); },
    (x: unknown) => { const y = parse(x, isIntegerBox); same<typeof y, t.Box<number>>(true); },
  ];`;

/** A guard that refuses some values of its type is a Refinement, whose else branch keeps that type. */
function branchesProject() {
  const project = projectOf({
    'a.ts': SOURCE,
    'tsconfig.json': tsconfig({ lib: ['ES2022'], declaration: true }),
  });
  for (const [name, flags] of VARIANTS)
    project.generate('a.ts', '--all', '--out', `${name}.ts`, ...flags);
  for (const mode of Object.keys(MODES)) project.write(`use-${mode}.ts`, probesFor(mode));
  return project;
}

const assertionsOf = (file) => `import { isNumber } from 'narrowly';
  import { assertIsBox, assertIsUser, isShape } from './${file}.js';
  export function use(a: unknown, b: unknown, c: unknown): [string, number, 'dot' | 'line' | false] {
    assertIsUser(a);
    assertIsBox(b, isNumber);
    return [a.name, b.item, isShape(c) && c.kind];
  }`;

const predicatesOf = (file) => `import { isBox, isLevel, isShape, isUser } from './${file}.js';
  const isLevelBox = isBox(isLevel);
  export const use = (a: unknown, b: unknown, list: unknown[]): [string | false, number | false, string[]] =>
    [isUser(a) && a.name, isLevelBox(b) && b.item, list.filter(isShape).map(({ kind }) => kind)];`;

function withUses(project) {
  for (const [name, flags] of VARIANTS) {
    project.write(`use-${name}.ts`, predicatesOf(name));
    if (!flags.includes('--standalone')) project.write(`assert-${name}.ts`, assertionsOf(name));
  }
  return project;
}

const storedProbesFor = (name) => `import { isInteger, isNumber, parse } from 'narrowly';
      import * as g from './${name}.js';
      import type * as t from './source.js';
      declare function same<A, B>(yes: [A, B] extends [B, A] ? true : false): void;
      const [isExact, isRefined] = [g.isPage(isNumber), g.isPage(isInteger)];
      export const probes = [
        (x: t.Profile | 1) => g.isProfile(x) || same<typeof x, t.Profile | 1>(true),
        (x: t.Row | 1) => g.isRow(x) || same<typeof x, 1>(true),
        (x: t.Page<number> | 1) => isRefined(x) || same<typeof x, t.Page<number> | 1>(true),
        (x: unknown) => { const y = parse(x, isExact); same<keyof typeof y, 'items' | 'cursor'>(true); },
      ];`;

/** From format 2 on, each stored file also gives plain types and true branches. */
function withStoredUses(project) {
  for (const path of readdirSync(STORED, { recursive: true })) {
    const { dir, name } = parse(path);
    if (dir !== '1' && dir && VARIANTS.some(([variant]) => variant === name))
      project.write(`${dir}/use-${name}.ts`, storedProbesFor(name));
  }
  return project;
}

export function describeCompiling(compilers, fixtures = fixtureProject) {
  describe.each([
    ['the output compiles, and narrows', () => withUses(fixtures())],
    ['each else branch is true', branchesProject],
    ['every stored format still compiles', () => withStoredUses(storedProject())],
  ])('%s', (_, make) => {
    let project;
    beforeAll(() => {
      project = make();
    });
    test.each(compilers)('on TypeScript %s', (_, compiler) => {
      expect(tsc(compiler, '-p', project.home)).toBe('');
    });
  });
}
