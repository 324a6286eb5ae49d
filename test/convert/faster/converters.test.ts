import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import * as n from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { specializeConverter } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';
import { freshEntry } from '../../support/fresh-specialize.js';
import { counting, nested } from '../../support/helpers.js';

const toLine = c.toObjectOf({ sku: n.isString, count: c.withDefault(c.toInteger, 1) });

/** Where in the code the `sku` of a line is read, once for each read. */
function readersOf(converter, around) {
  const readers = [];
  const line = {
    get sku() {
      readers.push(Error().stack.split('\n')[2]);
      return 'a';
    },
  };
  c.convert(around(line), converter);
  return readers;
}

describe.each([
  ['compileConverter', compileConverter],
  ['specializeConverter', (converter) => freshEntry().specializeConverter(converter)],
])('%s', (_, speedUp) => {
  test.each([
    ['an object', toLine, (line) => line],
    ['a list', c.toArrayOf(toLine), (line) => [line]],
    ['a record', c.toRecordOf(n.isString, toLine), (line) => ({ line })],
    ['a tuple', c.toTupleOf([toLine]), (line) => [line]],
    ['a union', c.toUnion(c.toInteger, toLine), (line) => line],
    ['a transform', c.transform(toLine, Object.keys), (line) => line],
    ['a pipe', c.pipe(toLine, Boolean), (line) => line],
    ['toLazy', c.toLazy(() => toLine), (line) => line],
    ['stripped', c.stripped(n.objectOf({ sku: n.isString })), (line) => line],
  ])('a good value under %s is read once, by other code than the plain', (_, plain, around) => {
    const readers = readersOf(speedUp(plain), around);
    expect(readers).toHaveLength(1);
    expect(readersOf(plain, around)).not.toContain(readers[0]);
  });

  test("a user's function runs once, also when a later key fails", () => {
    const upper = counting((text) => text.toUpperCase());
    const toRow = speedUp(c.toObjectOf({ name: c.transform(n.isString, upper), age: c.toInteger }));
    expect(c.tryConvert({ name: 'a', age: 'x' }, toRow).issues).toMatchObject([{ path: ['age'] }]);
    expect(c.convert({ name: 'a', age: '1' }, toRow)).toEqual({ name: 'A', age: 1 });
    expect(upper.calls).toBe(2);
  });

  test('each result has a default of its own', () => {
    const toTags = speedUp(c.toObjectOf({ tags: c.withDefault(c.toArrayOf(n.isString), []) }));
    c.convert({}, toTags).tags.push('a');
    expect(c.convert({}, toTags)).toEqual({ tags: [] });
  });

  test('a key that is added to Object.prototype later is not taken for data', () => {
    const toUser = speedUp(c.toObjectOf({ isAdmin: c.withDefault(n.isBoolean, false) }));
    c.convert({}, toUser);
    Object.prototype.isAdmin = true;
    try {
      expect(Object.entries(c.convert({}, toUser))).toEqual([['isAdmin', false]]);
    } finally {
      delete Object.prototype.isAdmin;
    }
  });

  test('it follows 1,000 levels, and a converter too deep to plan', () => {
    const toTree = c.toLazy(() => c.toObjectOf({ size: c.toInteger, next: c.toOptional(toTree) }));
    const tree = nested(999, { size: '1' }, (next) => ({ size: '1', next }));
    expect(c.tryConvert(tree, speedUp(toTree)).ok).toBe(true);
    const toDeep = nested(300, c.toInteger, (inner) => c.toArrayOf(inner));
    const deep = (leaf) => nested(300, leaf, (inner) => [inner]);
    expect(c.convert(deep('1'), speedUp(toDeep))).toEqual(deep(1));
  });

  test('readers and composers see the converter that it was', () => {
    const fast = speedUp(toLine);
    expect(n.toJsonSchema(fast)).toEqual(n.toJsonSchema(toLine));
    expect(c.convert({ count: '2' }, n.pick(fast, ['count']))).toEqual({ count: 2 });
    expect(c.toStandardConverter(fast)['~standard'].validate({ sku: 'a' })).toEqual({
      value: { sku: 'a', count: 1 },
    });
  });
});

test.each([compileConverter, specializeConverter])('%o names itself in a misuse', (speedUp) => {
  expect(() => speedUp({ sku: n.isString })).toThrow(new RegExp(`^${speedUp.name} needs`));
});

test('where code generation is refused, compileConverter gives the converter as it is', () => {
  const program = `import { compileConverter } from 'narrowly/compile';
    import { toInteger, toObjectOf } from 'narrowly/convert';
    const plain = toObjectOf({ page: toInteger });
    console.log(compileConverter(plain) === plain);`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '--eval'];
  expect(String(execFileSync(process.execPath, [...flags, program]))).toBe('true\n');
});

test('a bundle that compiles only guards has no code for converters', () => {
  const { metafile } = buildSync({
    stdin: {
      contents: `export { compile } from 'narrowly/compile'; export { specialize } from 'narrowly/specialize';`,
      resolveDir: '.',
    },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const kept = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
  expect(kept.filter((file) => /compile\/compile\.js$/.test(file))).toHaveLength(1);
  expect(kept.filter((file) => /convert|cop(y|ier)|inspect/.test(file))).toEqual([]);
});
