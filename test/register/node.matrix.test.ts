import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { bodyOf, IMPORTS, REQUIRES, SPED_UP } from './program.js';

const NO_EVAL = '--disallow-code-generation-from-strings';

const run = (program, ...flags) =>
  JSON.parse(
    execFileSync(process.execPath, [
      ...flags,
      `--input-type=${program.includes('require(') ? 'commonjs' : 'module'}`,
      '--eval',
      program,
    ]),
  );

test('without an entry, no code changes', () => {
  expect(run(IMPORTS + bodyOf())).toEqual([]);
});

describe.each(['compile', 'specialize'])('narrowly/%s/register', (way) => {
  const entry = `narrowly/${way}/register`;

  test.each([
    ['an import', `import '${entry}'; ${IMPORTS}`, []],
    ['a require', `require('${entry}'); ${REQUIRES}`, []],
    ['node --import, for a CommonJS program', REQUIRES, ['--import', entry]],
    ['node --require, for an ES module', IMPORTS, ['--require', entry]],
  ])('works by %s', (_, imports, flags) => {
    expect(run(imports + bodyOf(), ...flags)).toEqual(SPED_UP[way]);
  });

  test('leaves what is cold alone', () => {
    expect(run(IMPORTS + bodyOf(800), '--import', entry)).toEqual([]);
  });

  test('what is built for one request is not sped up, and is collected', () => {
    const program = `${IMPORTS}
      let [clock, sources] = [0, 0];
      Date.now = () => clock;
      globalThis.Function = new Proxy(Function, { apply: (make, _, parts) => (sources++, make(...parts)) });
      const rows = Array.from({ length: 2500 }, (_, id) => ({ id }));
      function request() {
        const isRow = n.objectOf({ id: n.isNumber });
        const toRow = c.toObjectOf({ id: c.toInteger });
        for (const row of rows) isRow(row), n.strip(row, isRow), c.convert(row, toRow);
        clock += 1000;
        return [isRow, isRow['~node'], toRow].map((one) => new WeakRef(one));
      }
      const references = Array.from({ length: 250 }, request).flat();
      await new Promise(setImmediate);
      gc();
      const kept = references.filter((reference) => reference.deref()).length;
      const print = console.log, made = sources;
      console.log = (changed) => print(JSON.stringify([kept, made, JSON.parse(changed)]));
      { ${bodyOf()} }`;
    const [kept, sources, changed] = run(program, '--import', entry, '--expose-gc');
    // An engine may hold on to the last few in its caches.
    expect(kept).toBeLessThan(10);
    expect([sources, changed]).toEqual([0, SPED_UP[way]]);
  });

  test('depth, and a polluted prototype, give the plain answers when hot', () => {
    const program = `${IMPORTS}
      let clock = 0;
      Date.now = () => (clock += 100);
      const isTree = n.lazy(() => n.isUnion(n.isNull, n.objectOf({ next: n.arrayOf(isTree) })));
      let [tree, deep, isDeep] = [null, 1, n.isNumber];
      for (let level = 0; level < 1000; level++) tree = { next: [tree] };
      for (let level = 0; level < 500; level++) [deep, isDeep] = [{ deep }, n.objectOf({ deep: isDeep })];
      const isInner = n.objectOf({ admin: n.isTrue }), isOuter = n.objectOf({ user: isInner });
      const answers = new Set();
      const ask = () => answers.add([isInner({}), isOuter({ user: {} }), isOuter({ user: { admin: true } })].join());
      for (let call = 0; call < 20; call++) answers.add([isTree(tree), isTree({ next: [tree] })].join());
      for (let call = 0; call < 2500; call++) ask(), answers.add(isDeep(deep));
      Object.prototype.admin = true;
      ask();
      console.log(JSON.stringify([...answers]));`;
    expect(run(program, '--import', entry)).toEqual(['true,false', 'false,false,true', true]);
  });
});

test('where code generation is refused, the first entry changes nothing and the second works', () => {
  const [compile, specialize] = ['compile', 'specialize'].map((way) => [
    '--import',
    `narrowly/${way}/register`,
  ]);
  expect(run(IMPORTS + bodyOf(), NO_EVAL, ...compile)).toEqual([]);
  expect(run(IMPORTS + bodyOf(), NO_EVAL, ...compile, ...specialize)).toEqual(SPED_UP.specialize);
  expect(run(IMPORTS + bodyOf(), ...compile, ...specialize)).toEqual(SPED_UP.compile);
  expect(run(IMPORTS + bodyOf(), ...specialize, ...compile)).toEqual(SPED_UP.compile);
});
