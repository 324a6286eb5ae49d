import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as root from 'narrowly';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COMPILERS, tsc } from './support/compilers.js';
import { thrownBy } from './support/helpers.js';

const home = mkdtempSync(join(tmpdir(), 'narrowly-'));
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: home, encoding: 'utf8', stdio: 'pipe' }).trim();

function node(file, code) {
  writeFileSync(join(home, file), code);
  return JSON.parse(run(process.execPath, file));
}

beforeAll(() => {
  writeFileSync(join(home, 'package.json'), '{}');
  // The build is fresh, and other tests are reading it.
  run('npm', 'pack', '--ignore-scripts', process.cwd());
  run(
    'npm',
    'install',
    '--offline',
    '--ignore-scripts',
    readdirSync(home).find((file) => file.endsWith('.tgz')),
  );
});
afterAll(() => rmSync(home, { recursive: true }));

test('the tarball brings no dependency', () => {
  expect(readdirSync(join(home, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'narrowly',
  ]);
});

test.each([
  ['user.mjs', `import * as n from 'narrowly';`],
  ['user.cjs', `const n = require('narrowly');`],
  ['object.mjs', `import { type as n } from 'narrowly/as-object';`],
  ['global.cjs', `require('narrowly/register-global'); const n = Narrowly;`],
])('%s checks parsed JSON', (file, load) => {
  const answers = node(
    file,
    `${load}
    const isUser = n.objectOf({ id: n.isInteger, tags: n.arrayOf(n.isString), nick: n.optional(n.isString) });
    const users = JSON.parse('[{"id":1,"tags":["a"]},{"id":1,"tags":[2]}]');
    console.log(JSON.stringify([users.map(isUser), Object.keys(n).sort()]));`,
  );
  expect(answers).toEqual([[true, false], Object.keys(root).sort()]);
});

test('the command runs without ts-morph, and says how to install it', () => {
  expect(run('npx', '--offline', 'narrowly', '--help')).toContain('Usage: narrowly generate');
  expect(thrownBy(() => run('npx', '--offline', 'narrowly', 'generate', 'a.ts'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('npm install --save-dev ts-morph'),
  });
});

test('as-object is frozen', async () => {
  expect(Object.isFrozen((await import('narrowly/as-object')).type)).toBe(true);
});

test('register-global adds hidden globals, replaces none, and can load twice', () => {
  const { added, ...rest } = node(
    'register.cjs',
    `globalThis.isDate = 'mine';
    const before = Object.getOwnPropertyNames(globalThis);
    const visible = Object.keys(globalThis).length;
    require('narrowly/register-global');
    const first = isString;
    import('narrowly/register-global').then(() => console.log(JSON.stringify({
      added: Object.getOwnPropertyNames(globalThis).filter((name) => !before.includes(name)),
      visible: Object.keys(globalThis).length - visible, isDate, isNaN: isNaN('a'), kept: first === isString,
    })));`,
  );
  expect(rest).toEqual({ visible: 0, isDate: 'mine', isNaN: true, kept: true });
  const declared = [...readFileSync('dist/cjs/globals.d.ts', 'utf8').matchAll(/var (\w+)/g)].map(
    (match) => match[1],
  );
  expect([...added, 'isDate'].sort()).toEqual(declared.sort());
});

test.each(COMPILERS)('a consumer on TypeScript %s can export inferred guards', (_, compiler) => {
  const predicates = Object.keys(root).filter(
    (name) => root[name]['~node'] && /^(is|are)/.test(name),
  );
  writeFileSync(
    join(home, 'guards.mts'),
    `import * as n from 'narrowly';
    export const a = n.objectOf({ id: n.isUuid });
    export const all = n.strictObjectOf({ ${predicates.map((name) => `${name}: n.${name}`).join(', ')} });
    export const derived = [n.extend(a, { b: n.isDate }), n.required(n.partial(a)), n.shapeOf(a), n.keyOf(a), n.objectOf({}, a)] as const;
    export const more = [n.refine(n.isString, n.minLength(1)), n.not(a), n.tupleOf([a]), n.brand(a, 'A'), n.readonly(a), n.optional(a), n.atLeast(1), n.recordOf(n.isUuid, a), n.literal(NaN), n.setOf(a)] as const;
    export const generic = <T,>(item: n.Guard<T>) => n.objectOf({ items: n.arrayOf(item), first: n.nullable(item) });`,
  );
  const compilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    module: 'Node16',
    target: 'ES2020',
    types: [],
  };
  writeFileSync(
    join(home, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['guards.mts'] }),
  );
  expect(tsc(compiler, '-p', home)).toBe('');
});
