// Programs with decorators, and what they see when they run.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { tsconfig, workspace } from '../support/workspace.js';

export const PRELUDE = `import { isInteger, isNonNegativeNumber, isNumber, isString, optional } from 'narrowly';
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

export const programOf = (keyword, staticKeyword = keyword) => `${PRELUDE}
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

export const SEEN = {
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

export const PLAIN_FIELD = `${PRELUDE}
see('field', () => {
  class Plain {
    pattern = /["{]/;
    @checkedField(isString) name = 'a';
  }
  return JSON.stringify(new Plain());
});
console.log(JSON.stringify(seen));`;

export const DECLARE = 'Write `declare name` and give it its initial value in the constructor';
export const LEGACY = { experimentalDecorators: true };

export function run(project) {
  return JSON.parse(
    execFileSync(process.execPath, ['main.js'], { cwd: project.home, encoding: 'utf8' }),
  );
}

/** The tests of what one version of TypeScript makes of these programs. */
export function testCompiledBy(compiler) {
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
}
