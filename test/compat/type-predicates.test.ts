import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as theirs from '@tool-belt/type-predicates';
import * as root from 'narrowly';
import * as ours from 'narrowly/compat/type-predicates';
import { isNumber, isString } from 'narrowly/compat/type-predicates';
import { expect, test } from 'vitest';
import { bundle } from '../../scripts/bundles.mjs';
import { COMPILERS, tsc } from '../support/compilers.js';
import { foreign, local, thrownBy } from '../support/helpers.js';

const PACKAGE = 'node_modules/@tool-belt/type-predicates';
const ENTRY = 'narrowly/compat/type-predicates';
const PREDICATES = Object.keys(theirs).filter((name) => /^is(?!Union)/.test(name));

function passes(assertion, ...args) {
  try {
    return (assertion(...args), true);
  } catch {
    return false;
  }
}

test('all 140 exports exist', () => {
  const names = Object.keys(theirs).filter((name) => name !== 'default');
  expect([names.length, names.filter((name) => typeof ours[name] !== 'function')]).toEqual([
    140,
    [],
  ]);
});

/** The faults that are not kept: a trusted tag, and emptiness that is not a record's. */
const isFault = (name, source, value) =>
  (source.includes('toStringTag') && !root[name](value) === !ours[name](value)) ||
  (name === 'isEmptyObject' && !root.isRecord(value));

test.each(PREDICATES)('%s agrees with the original on every sample, in both realms', (name) => {
  const assertion = ours[`assertIs${name.slice(2)}`];
  for (const [, source, value] of local) {
    const expected = isFault(name, source, value) ? root[name](value) : theirs[name](value);
    expect([ours[name](value), passes(assertion, value)], source).toEqual([expected, expected]);
  }
  const answers = new Map(local.map(([, source, value]) => [source, ours[name](value)]));
  for (const [, source, value] of foreign)
    expect(ours[name](value), source).toBe(answers.get(source));
});

test.each(['Array', 'Set', 'Map', 'Record'])(
  'is%s agrees with the original under validators',
  (kind) => {
    const values = [
      [],
      ['a'],
      ['a', 1],
      new Set(['a']),
      new Set([1]),
      new Map([['a', 1]]),
      new Map([[1, 'a']]),
      {},
      { a: 1 },
      { a: 'b' },
      null,
    ];
    const validators = [undefined, isString, isNumber];
    for (const valueValidator of validators) {
      for (const keyValidator of validators) {
        const options = { valueValidator, keyValidator };
        const expected = values.map((value) => theirs[`is${kind}`](value, options));
        expect(values.map((value) => ours[`is${kind}`](value, options))).toEqual(expected);
        expect(values.map((value) => passes(ours[`assertIs${kind}`], value, options))).toEqual(
          expected,
        );
      }
    }
    expect(values.filter(ours[`is${kind}`])).toEqual(
      values.filter((value) => theirs[`is${kind}`](value)),
    );
  },
);

test('isObject heeds its validators, a hole is undefined, and an error has a message', () => {
  expect(
    [{ a: '' }, { a: 1 }].map((value) => ours.isObject(value, { valueValidator: isString })),
  ).toEqual([true, false]);
  expect(ours.isArray([, 'a'], { valueValidator: isString })).toBe(false);
  expect(ours.isMap(Object.create(Map.prototype), { keyValidator: isString })).toBe(false);
  expect(thrownBy(() => ours.assertIsArray(1))).toBeInstanceOf(TypeError);
  expect(() => ours.assertIsSet(new Set([1]), { valueValidator: isString })).toThrow(
    'Expected Set whose members pass',
  );
  expect(() => ours.assertIsArray([1], { valueValidator: isString, message: 'Own' })).toThrow(
    'Own',
  );
});

test('createTypeGuard binds its options, and createTypeAssertion passes them on', () => {
  expect(
    [['a'], [1]].filter(ours.createTypeGuard(ours.isArray, { valueValidator: isString })),
  ).toEqual([['a']]);
  const assertion = ours.createTypeAssertion(ours.isArray);
  assertion([1]);
  expect(() => assertion(1)).toThrow('Expected array, got number');
  expect(() => assertion([1], { valueValidator: isString, message: 'Own' })).toThrow('Own');
});

test('its guards compose and explain', () => {
  const guard = ours.objectOf({ list: ours.isArray, run: ours.isFunction });
  expect(
    ours.explain({ list: 1, run: async () => {} }, guard).map(({ expected }) => expected),
  ).toEqual(['array', 'ordinary function']);
});

test('an import of one name stays small', () => {
  for (const entry of [ENTRY, 'narrowly/compat/type-check']) {
    const text = bundle(`export { isString } from '${entry}';`);
    expect(text.length).toBeLessThan(150);
  }
});

test.each(COMPILERS)(
  "its exported types and its README's examples compile on TypeScript %s, and run",
  async (_, compiler) => {
    const folder = `.cache/compat-${compiler}`;
    mkdirSync(folder, { recursive: true });
    const types = [
      ...readFileSync(`${PACKAGE}/dist/index.d.ts`, 'utf8').matchAll(
        /^export declare (?:type|interface) (\w+)/gm,
      ),
    ].map((match) => match[1]);
    const blocks = [
      ...readFileSync(`${PACKAGE}/README.md`, 'utf8').matchAll(/```typescript\n([^]*?)```/g),
    ]
      // The first begins with the same code on Node's own module.
      .map(([, code]) =>
        code
          .replace(/^\/\/ node:util[^]*\/\/ @tool-belt.*/, '')
          .replaceAll('@tool-belt/type-predicates', ENTRY),
      );
    expect([types.length, blocks.length]).toEqual([12, 9]);

    // The examples leave some names for the reader to supply.
    const files = [`export type { ${types.join(', ')} } from '${ENTRY}';`, ...blocks].map(
      (code, index) => {
        const missing = ['isString', 'isNumber'].filter(
          (name) => code.includes(name) && !/import \{[^}]*\}/.exec(code)[0].includes(name),
        );
        const given = `import { ${missing.join(', ')} } from '${ENTRY}';
      const value: unknown = 'a', data: unknown = [1], mixedArray = ['a', 1];
      const console = { log(_: unknown) {}, error(_: unknown) {} };`;
        const results = [
          'isStringOrNumber',
          'isPositiveNumber',
          'strings',
          'processConfig',
          'isStringArray',
          'isStringRecord',
          'isNonEmptyString',
        ].filter((name) => RegExp(`(const|function) ${name}\\b`).test(code));
        writeFileSync(
          `${folder}/${index}.ts`,
          `${given}\n${code}\nexport { ${results.join(', ')} };`,
        );
        return `${index}.ts`;
      },
    );
    const compilerOptions = {
      strict: true,
      module: 'Node16',
      target: 'ES2020',
      lib: ['ES2020'],
      types: [],
      rootDir: '.',
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files }));
    expect(tsc(compiler, '-p', folder)).toBe('');

    const made = Object.assign(
      {},
      ...(await Promise.all(
        files.map((file) => import(`../../${folder}/${file.replace('.ts', '.js')}`)),
      )),
    );
    expect([
      [1, true].map(made.isStringOrNumber),
      [1, 0].map(made.isPositiveNumber),
      [['a'], [1]].map(made.isStringArray),
      [{ a: '' }, { a: 1 }].map(made.isStringRecord),
      ['a', ''].map(made.isNonEmptyString),
    ]).toEqual(Array(5).fill([true, false]));
    expect(made.strings).toEqual(['a']);
    expect(() => made.processConfig({})).toThrow('Config name must be a string');
  },
);
