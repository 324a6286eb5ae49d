import { execFileSync } from 'node:child_process';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { tsconfig, workspace } from '../support/workspace.js';

const PRELUDE = `import { isInteger, isString, optional } from 'narrowly';
import { checkedField, checkedMethod, guardOfClass } from 'narrowly/contracts';
declare const console: { log(text: string): void };
const seen: Record<string, unknown> = {};
function see(name: string, action: () => unknown): void {
  try { seen[name] = action(); } catch (error) { seen[name] = (error as Error).message; }
}`;

const programOf = (keyword) => `${PRELUDE}
class Entity {
  @checkedField(isInteger) ${keyword} id: number = 1;
  @checkedField(isInteger) static ${keyword} total: number = 0;
}
class User extends Entity {
  #nick?: string;
  @checkedField(isString) ${keyword} name!: string;
  @checkedField(optional(isString)) set nick(nick: string | undefined) { this.#nick = nick; }
  get nick(): string | undefined { return this.#nick; }
  @checkedMethod({ args: [isInteger, optional(isString)], returns: isInteger })
  add(step: number, _note?: string): number { let name; name = /[{"]/; void name; return this.id + step; }
  @checkedMethod({ args: [isString] })
  static find(name: string): string { return name; }
}
class Broken { @checkedField(isInteger) ${keyword} id: number = 0.5; }
export function misfits() {
  class Misfit {
    // @ts-expect-error the field is a number
    @checkedField(isString) ${keyword} id: number = 1;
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
  ])('%s', (_, keyword, options) => {
    expect(compile(programOf(keyword), options)).toEqual(['', SEEN]);
  });

  test('an assigned field stays an enumerable key', () => {
    expect(compile(PLAIN_FIELD, { ...LEGACY, useDefineForClassFields: false })).toEqual([
      '',
      { field: '{"pattern":{},"name":"a"}' },
    ]);
  });

  test.each([
    ['standard decorators', {}],
    ['native fields', LEGACY],
    [
      'defined fields for an older target',
      { ...LEGACY, target: 'ES2020', useDefineForClassFields: true },
    ],
  ])('a plain field is refused under %s', (_, options) => {
    expect(compile(PLAIN_FIELD, options)[1].field).toContain('Write `accessor name`');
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
  expect(run(workspace({ 'main.js': code })).field).toContain('Write `accessor name`');
});
