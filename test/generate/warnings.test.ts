import { describe, expect, test } from 'vitest';
import { tsconfig } from '../support/workspace.js';
import { projectOf } from './project.js';

const warningsOf = ({ stderr }) => stderr.match(/(?<=^Warning: ).*/gm) ?? [];

describe('a misspelt tag', () => {
  test('gets a warning that names the right spelling', () => {
    const MEANT = {
      minlength: 'minLength',
      MinLength: 'minLength',
      'max-length': 'maxLength',
      max_items: 'maxItems',
      minLenght: 'minLength',
      uniqueItem: 'uniqueItems',
      maximun: 'maximum',
      patttern: 'pattern',
    };
    const members = Object.keys(MEANT).map((tag, at) => `/** @${tag} 2 */ k${at}: string;`);
    const project = projectOf({ 'a.ts': `/** @guard */ export type A = {${members.join('\n')}};` });
    expect(warningsOf(project.generate('a.ts'))).toEqual(
      Object.entries(MEANT).map(
        ([tag, meant], at) => `a.ts:${at + 1}: @${tag} is ignored. Did you mean @${meant}?`,
      ),
    );
  });

  test('is found on whatever a type rests on, and told once', () => {
    const project = projectOf({
      'a.ts': `import type { Id, Tags } from './b.js';
        /** @guard */ export interface A { id: Id; tags: Tags }`,
      'b.ts': `/** @Format uuid */ export type Id = string;
        export interface Tags { /** @maxlength 9 */ [name: string]: string }
        /** @guard */ export type Ids = Id[];`,
    });
    expect(warningsOf(project.generate('a.ts', 'b.ts')).sort()).toEqual([
      'b.ts:1: @Format is ignored. Did you mean @format?',
      'b.ts:2: @maxlength is ignored. Did you mean @maxLength?',
    ]);
  });

  test.each([
    ['Guard', 'guard', '/** @Guard */ export type A = 1;'],
    ['gaurd', 'guard', `/** @gaurd */ export type { B } from './b.js';`],
    ['Unchecked', 'unchecked', '/** @guard */ export type A = { /** @Unchecked */ a: Lost };'],
  ])('@%s explains the error that follows it', (tag, meant, source) => {
    const result = projectOf({ 'a.ts': source, 'b.ts': 'export type B = 1;' }).attempt('a.ts');
    expect([result.status, warningsOf(result)]).toEqual([
      1,
      [`a.ts:1: @${tag} is ignored. Did you mean @${meant}?`],
    ]);
  });

  test("is not seen in other tools' tags, in packages or in what is not read", () => {
    const project = projectOf({
      'a.ts': `import type { P } from 'p';
        /** @guard @internal @param x @min 1 @default 2 @see ops@format.example */
        export interface A { p: P }`,
      'other.ts': '/** @Guard */ export interface B { /** @minlength 1 */ b: string }',
      'node_modules/p/package.json': '{ "types": "index.d.ts" }',
      'node_modules/p/index.d.ts': 'export interface P { /** @minlength 1 */ p: string }',
    });
    expect(project.generate('a.ts').stderr).toBe('');
  });
});

describe('a tsconfig', () => {
  const SOURCE = '/** @guard */ export type A = 1;';

  test.each([
    [
      { module: 'nodenxt' },
      /^tsconfig.json:\d+: Argument for '--module' option must be: .*'nodenext'/,
    ],
    [{ ExactOptionalPropertyTypes: true }, /Did you mean 'exactOptionalPropertyTypes'\?$/],
    [{ lib: ['ES2022', 'ES2O23'] }, /Argument for '--lib' option must be/],
    [{ fromTheFuture: true }, /Unknown compiler option 'fromTheFuture'\.$/],
  ])("with %j gets the compiler's complaint as a warning", (options, complaint) => {
    const config = tsconfig({ lib: ['ES2022'], ...options });
    const project = projectOf({ 'a.ts': SOURCE, 'tsconfig.json': config });
    expect(warningsOf(project.generate('a.ts'))).toEqual([expect.stringMatching(complaint)]);
  });

  test('that two projects extend is named, once', () => {
    const project = projectOf({
      'base.json': '{ "compilerOptions": {\n"lib": ["ES2022"],\n"Strict": true } }',
      'a/tsconfig.json': '{ "extends": "../base.json" }',
      'b/tsconfig.json': '{ "extends": "../base.json" }',
      'a/a.ts': SOURCE,
      'b/b.ts': SOURCE,
    });
    expect(warningsOf(project.generate('a/a.ts', 'b/b.ts'))).toEqual([
      "base.json:3: Unknown compiler option 'Strict'. Did you mean 'strict'?",
    ]);
  });
});
