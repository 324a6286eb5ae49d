import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bunPath } from '../../bench/programs.js';

// Bun has a path of its own, which lists an object's keys.
const PROGRAM = `import * as n from 'narrowly';
  import { compile } from 'narrowly/compile';
  const answers = [0, 1, 3, 24, 25, 80].map((size) => {
    const keys = Array.from({ length: size }, (_, at) => 'k' + at);
    const objectWith = (names, item = 1) => Object.fromEntries(names.map((key) => [key, item]));
    const guard = compile(n.strictObjectOf(objectWith(keys, n.isNumber)));
    const standIn = () => objectWith([...keys.slice(1), 'other']);
    return [
      objectWith(keys),
      objectWith([...keys].reverse()),
      objectWith([...keys, 'other']),
      Object.defineProperty(standIn(), 'k0', { value: 1 }),
      Object.assign(Object.create({ k0: 1 }), standIn()),
    ].map(guard);
  });
  console.log(JSON.stringify(answers));`;

test.each([
  ['Bun', bunPath, []],
  ['Node', process.execPath, ['--input-type=module']],
])(
  'on %s, a strict object takes any order, and no hidden key covers a surplus one',
  (_, program, flags) => {
    const output = execFileSync(program, [...flags, '--eval', PROGRAM]);
    expect(JSON.parse(output)).toEqual(Array(6).fill([true, true, false, false, false]));
  },
);
