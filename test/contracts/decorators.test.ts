import { execFileSync } from 'node:child_process';
import babel from '@babel/core';
import swc from '@swc/core';
import { transformSync } from 'esbuild';
import { isString } from 'narrowly';
import { checkedField } from 'narrowly/contracts';
import { describe, expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { tsconfig, workspace } from '../support/workspace.js';

const PRELUDE = `import { isInteger, isNonNegativeNumber, isNumber, isString, optional } from 'narrowly';
import { checkedField, checkedMethod, guardOfClass } from 'narrowly/contracts';
declare const console: { log(text: string): void };
const seen: Record<string, unknown> = {};
function see(name: string, action: () => unknown): void {
  try { seen[name] = action(); } catch (error) { seen[name] = (error as Error).message; }
}`;

/** A field with an initial value. `declare` can have none, so there the constructor gives it. */
const initialised = (keyword, value, first = '') =>
  keyword === 'declare'
    ? `declare id: number; constructor() { ${first} this.id = ${value}; }`
    : `${keyword} id: number = ${value};`;

const programOf = (keyword, staticKeyword = keyword) => `${PRELUDE}
class Entity {
  @checkedField(isInteger) ${initialised(keyword, 1)}
  @checkedField(isInteger) static ${staticKeyword} total: number = 0;
}
class User extends Entity {
  #nick?: string;
  @checkedField(isString) ${keyword} name${keyword === 'declare' ? '' : '!'}: string;
  @checkedField(optional(isString)) set nick(nick: string | undefined) { this.#nick = nick; }
  get nick(): string | undefined { return this.#nick; }
  @checkedMethod({ args: [isInteger, optional(isString)], returns: isInteger })
  add(step: number, _note?: string): number { let name; name = /[{"]/; void name; return this.id + step; }
  @checkedMethod({ args: [isString] })
  static find(name: string): string { return name; }
}
class Broken { @checkedField(isInteger) ${initialised(keyword, 0.5)} }
class Counted extends Entity {
  @checkedField(isNumber) @checkedField(isNonNegativeNumber) ${initialised(keyword, 3, 'super();')}
  @checkedField(isNonNegativeNumber) static ${staticKeyword} total: number = 0;
}
class Recounted extends Counted { @checkedField(isNumber) ${initialised(keyword, 4, 'super();')} }
class Halved extends Entity { @checkedField(isNumber) ${initialised(keyword, 0.5, 'super();')} }
export function misfits() {
  class Misfit {
    // @ts-expect-error the field is a number
    @checkedField(isString) ${initialised(keyword, 1)}
    // @ts-expect-error the parameter is a number
    @checkedMethod({ args: [isString] })
    add(step: number): number { return step; }
  }
  return new Misfit().id;
}
const [user, other] = [new User(), new User()];
see('set', () => ((user.id = 2), (user.nick = 'a'), [user.id, other.id, user.nick, user.add(1)]));
see('bad set', () => (user.id = 2.5));
see('kept', () => user.id);
see('setter', () => (user.nick = 1 as never));
see('static', () => (Entity.total = 0.5));
see('initial', () => new Broken().id);
see('method', () => user.add(0.5));
see('static method', () => User.find(1 as never));
see('guard', () => [{ id: 1, name: '' }, { name: '' }, { id: 1, name: '', nick: 1 }].map(guardOfClass(User)));
see('base guard', () => guardOfClass(Entity)({ id: 1 }));
see('redeclared', () => [new Counted().id, (new Recounted().id = 5), (new Entity().id = -1)]);
see('own rule', () => (new Counted().id = -1));
see('parent rule', () => (new Recounted().id = -1));
see('grandparent rule', () => (new Recounted().id = 0.5));
see('parent rule, initial', () => new Halved().id);
see('parent rule, static', () => (Counted.total = 0.5));
see('redeclared guard', () => [{ id: 1 }, { id: -1 }, { id: 0.5 }].map(guardOfClass(Recounted)));
console.log(JSON.stringify(seen));`;

const SEEN = {
  set: [2, 1, 'a', 3],
  'bad set': 'User: Expected integer at id, got number',
  kept: 2,
  setter: 'User: Expected string at nick, got number',
  static: 'Entity: Expected integer at total, got number',
  initial: 'Broken: Expected integer at id, got number',
  method: 'User.add: Expected integer at arguments[0], got number',
  'static method': 'User.find: Expected string at arguments[0], got number',
  guard: [true, false, false],
  'base guard': true,
  redeclared: [3, 5, -1],
  'own rule': 'Counted: Expected non-negative number at id, got number',
  'parent rule': 'Recounted: Expected non-negative number at id, got number',
  'grandparent rule': 'Recounted: Expected integer at id, got number',
  'parent rule, initial': 'Halved: Expected integer at id, got number',
  'parent rule, static': 'Counted: Expected integer at total, got number',
  'redeclared guard': [true, false, false],
};

const PLAIN_FIELD = `${PRELUDE}
see('field', () => {
  class Plain {
    pattern = /["{]/;
    @checkedField(isString) name = 'a';
  }
  return JSON.stringify(new Plain());
});
console.log(JSON.stringify(seen));`;

const DECLARE = 'Write `declare name` and give it its initial value in the constructor';
const LEGACY = { experimentalDecorators: true };

function run(project) {
  return JSON.parse(
    execFileSync(process.execPath, ['main.js'], { cwd: project.home, encoding: 'utf8' }),
  );
}

describe.each(COMPILERS)('TypeScript %s', (_, compiler) => {
  function compile(source, options) {
    const project = workspace({
      'main.ts': source,
      'tsconfig.json': tsconfig({
        noEmit: false,
        noUnusedLocals: false,
        lib: ['ES2022'],
        ...options,
      }),
    });
    return [tsc(compiler, '-p', project.home), run(project)];
  }

  test.each([
    ['standard decorators', 'accessor', {}],
    ['experimentalDecorators, with accessor', 'accessor', LEGACY],
    [
      'experimentalDecorators, with assigned fields',
      '',
      { ...LEGACY, useDefineForClassFields: false },
    ],
    ['experimentalDecorators, with declared fields', 'declare', LEGACY, ''],
  ])('%s', (_, keyword, options, staticKeyword = keyword) => {
    expect(compile(programOf(keyword, staticKeyword), options)).toEqual(['', SEEN]);
  });

  test('an assigned field stays an enumerable key', () => {
    expect(compile(PLAIN_FIELD, { ...LEGACY, useDefineForClassFields: false })).toEqual([
      '',
      { field: '{"pattern":{},"name":"a"}' },
    ]);
  });

  test.each([
    ['standard decorators', {}, 'Write `accessor name`'],
    ['native fields', LEGACY, DECLARE],
    [
      'defined fields for an older target',
      { ...LEGACY, target: 'ES2020', useDefineForClassFields: true },
      DECLARE,
    ],
  ])('a plain field is refused under %s', (_, options, advice) => {
    expect(compile(PLAIN_FIELD, options)[1].field).toContain(advice);
  });
});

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
