// A guard that refuses some values of its type is a Refinement, whose else branch keeps that type.
import { beforeAll, describe, expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { tsconfig, workspace } from '../support/workspace.js';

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

const probesFor = (file) => `import { isInteger, isNumber, literal, parse, refine } from 'narrowly';
  import type * as t from './a.js';
  import * as g from './${file}.js';
  import * as strict from './strict-${file}.js';
  declare function same<A, B>(yes: [A, B] extends [B, A] ? true : false): void;
  const isNumberBox = g.isBox(isNumber);
  const isIntegerBox = g.isBox(isInteger);
  const isRuledBox = g.isBox(isNumber, refine(literal(1), Boolean));
  const isCounted = g.isCounted(isNumber);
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
    ].join(',\n')},
    (x: unknown) => { if (g.isBounded(x)) same<keyof typeof x, 'id'>(true); },
    (x: unknown) => { const y = parse(x, isIntegerBox); same<typeof y, t.Box<number>>(true); },
  ];`;

describe('plain and --inline', () => {
  const project = workspace({
    'a.ts': SOURCE,
    'use-plain.ts': probesFor('plain'),
    'use-inline.ts': probesFor('inline'),
    'tsconfig.json': tsconfig({ lib: ['ES2022'], declaration: true }),
  });
  beforeAll(() => {
    for (const [file, ...flags] of [
      ['plain.ts'],
      ['inline.ts', '--inline'],
      ['strict-plain.ts', '--strict'],
      ['strict-inline.ts', '--strict', '--inline'],
    ])
      expect(project.run('generate', 'a.ts', '--all', '--out', file, ...flags).status).toBe(0);
  });

  test.each(COMPILERS)('each else branch is true on TypeScript %s', (_, compiler) => {
    expect(tsc(compiler, '-p', project.home)).toBe('');
  });
});
