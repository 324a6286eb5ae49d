import babel from '@babel/core';
import swc from '@swc/core';
import { transformSync } from 'esbuild';
import { isString } from 'narrowly';
import { checkedField } from 'narrowly/contracts';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import {
  DECLARE,
  LEGACY,
  PLAIN_FIELD,
  PRELUDE,
  SEEN,
  programOf,
  run,
  testCompiledBy,
} from './decorated.js';

describe('TypeScript 7', () => testCompiledBy('typescript-7'));

test.each(['es2020', 'es2022'])("a plain field is refused in esbuild's output for %s", (target) => {
  const tsconfigRaw = { compilerOptions: { ...LEGACY, useDefineForClassFields: true } };
  const { code } = transformSync(PLAIN_FIELD, {
    loader: 'ts',
    target,
    tsconfigRaw,
    minify: true,
    format: 'esm',
  });
  expect(run(workspace({ 'main.js': code })).field).toContain(DECLARE);
});

const seenIn = (code) => run(workspace({ 'main.js': code }));

const bySwc = (source, transform, more = {}) =>
  swc.transformSync(source, {
    swcrc: false,
    jsc: {
      parser: { syntax: 'typescript', decorators: true },
      target: 'es2022',
      transform,
      ...more,
    },
  }).code;

const byBabel = (source, ...plugins) =>
  babel.transformSync(source, {
    filename: 'main.ts',
    configFile: false,
    // Presets run from the last, and the types have to go first.
    presets: [{ plugins }, ['@babel/preset-typescript', { allowDeclareFields: true }]],
  }).code;

const SWC_DEFINES = { legacyDecorator: true, useDefineForClassFields: true };
const DECORATORS = '@babel/plugin-proposal-decorators';
const BABEL_LEGACY = [
  [DECORATORS, { version: 'legacy' }],
  '@babel/plugin-transform-class-properties',
];

test.each([
  ['SWC, standard', () => bySwc(programOf('accessor'), { decoratorVersion: '2022-03' })],
  ['SWC, legacy, with declare', () => bySwc(programOf('declare', ''), SWC_DEFINES)],
  [
    'SWC, legacy, with assigned fields',
    () => bySwc(programOf(''), { ...SWC_DEFINES, useDefineForClassFields: false }),
  ],
  ['Babel, standard', () => byBabel(programOf('accessor'), [DECORATORS, { version: '2023-11' }])],
  ['Babel, legacy, with declare', () => byBabel(programOf('declare', ''), ...BABEL_LEGACY)],
  [
    'Babel, legacy, with bare fields',
    () => byBabel(programOf('declare', '').replaceAll(/declare (?=id|name)/g, ''), ...BABEL_LEGACY),
  ],
  [
    'esbuild, legacy, with declare',
    () =>
      transformSync(programOf('declare', ''), {
        loader: 'ts',
        target: 'es2022',
        tsconfigRaw: { compilerOptions: LEGACY },
      }).code,
  ],
])('the advice works under %s', (_, compiled) => {
  expect(seenIn(compiled())).toEqual(SEEN);
});

test.each([
  ['es2022', {}],
  ['es2020', {}],
  ['es5', {}],
  ['es2020', { minify: { compress: true, mangle: true } }],
])("a plain field is refused in SWC's output for %s, %j", (target, more) => {
  const { field } = seenIn(bySwc(PLAIN_FIELD, SWC_DEFINES, { target, ...more }));
  expect(field).toContain(DECLARE);
  expect(field).not.toContain('accessor');
});

test('a plain field is refused where SWC imports its helpers', () => {
  const { code } = swc.transformSync('export class Plain { name = "a"; }', {
    swcrc: false,
    module: { type: 'commonjs' },
    jsc: { target: 'es2020', externalHelpers: true, transform: SWC_DEFINES },
  });
  const exports = {};
  new Function('exports', 'require', code)(exports, () => ({}));
  expect(() => checkedField(isString)(exports.Plain.prototype, 'name')).toThrow(DECLARE);
});

test("under Babel's legacy decorators, a field with an initial value is refused", () => {
  expect(seenIn(byBabel(PLAIN_FIELD, ...BABEL_LEGACY)).field).toBe(
    '@checkedField needs to see assignments to name. Give it its initial value in the constructor, or decorate a setter.',
  );
});

const SUBCLASSES = `${PRELUDE}
const heard: string[] = [];
class Base {
  stored = 0;
  @checkedField(isInteger, { onFailure: (error) => heard.push(error.message) })
  set id(id: any) { this.stored = id; }
  @checkedField(isInteger, { enabled: false }) set off(_: any) {}
  @checkedField(optional(isInteger)) set rank(_: any) {}
}
class Parsing extends Base { @checkedField(isString) set id(id: any) { super.id = Number(id); } }
class Storing extends Base {
  @checkedField(isNumber) set id(id: any) { this.stored = id; }
  @checkedField(isNumber) set off(_: any) {}
  @checkedField(optional(isNumber)) set rank(_: any) {}
}
see('through super', () => [Object.assign(new Parsing(), { id: '7' }).stored, heard.splice(0)]);
see('refused by super', () => (Object.assign(new Parsing(), { id: '0.5' }), heard.splice(0)));
see('settings', () => (Object.assign(new Storing(), { id: 0.5, off: 0.5 }), heard.splice(0)));
see('guards', () => [guardOfClass(Parsing)({ id: '7', off: 1 }), guardOfClass(Storing)({ id: 1, off: 1 })]);
see('method', () => class { @checkedField(isString) save() {} });
console.log(JSON.stringify(seen));`;

test.each([
  ['standard', [[DECORATORS, { version: '2023-11' }]], 'a method'],
  ['legacy', BABEL_LEGACY, 'neither'],
])("a parent's rule keeps its settings, and sees what super is given: %s", (_, plugins, kind) => {
  expect(seenIn(byBabel(SUBCLASSES, ...plugins))).toEqual({
    'through super': [7, []],
    'refused by super': ['Parsing: Expected integer at id, got number'],
    settings: ['Storing: Expected integer at id, got number'],
    guards: [true, true],
    method: `@checkedField needs a field or a setter, and save is ${kind}`,
  });
});
