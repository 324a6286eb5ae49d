import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as root from 'narrowly';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/helpers.js';
import { installedTarball } from '../support/tarball.js';

const { home, run } = installedTarball();

function node(file, code) {
  writeFileSync(join(home, file), code);
  return JSON.parse(run(process.execPath, file));
}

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
