import { buildSync } from 'esbuild';
import * as n from 'narrowly';
import { objectOf, isString } from 'narrowly';
import * as compiling from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { convert, toInteger, toObjectOf } from 'narrowly/convert';
import * as specializing from 'narrowly/specialize';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { installedProject } from '../support/installed-project.js';

const MISTAKES = [
  ['n.arrayOf(c.toInteger)', 'toArrayOf'],
  ['n.objectOf({ a: c.toInteger })', 'toObjectOf'],
  ['n.objectOf({}, c.toInteger)', 'toObjectOf'],
  ['n.strictObjectOf({ a: c.toInteger })', 'toObjectOf'],
  ['n.extend(n.objectOf({}), { a: c.toInteger })', 'toObjectOf'],
  ['n.tupleOf([n.isString, c.toInteger])', 'toTupleOf'],
  ['n.tupleOf([], c.toInteger)', 'toTupleOf'],
  ['n.recordOf(n.isString, c.toInteger)', 'toRecordOf'],
  ['n.optional(c.toInteger)', 'toOptional'],
  ['n.optional(n.named(c.toInteger, "Id"))', 'toOptional'],
  ['n.nullable(c.toInteger)', 'toNullable'],
  ['n.nullish(c.toInteger)', 'toNullish'],
  ['n.nonNullable(c.toInteger)', 'pipe'],
  ['n.isUnion(n.isString, c.toInteger)', 'toUnion'],
  ['n.isIntersection(n.isString, c.toInteger)', 'extend'],
  ['n.lazy(() => c.toInteger)(1)', 'toLazy'],
  ['n.refine(c.toInteger, n.atLeast(1))', 'pipe'],
  ['n.refine(n.isString, c.toInteger)', 'pipe'],
  ['n.validate(1, c.toInteger)', 'tryConvert'],
  ['n.explain(1, c.toInteger)', 'tryConvert'],
  ['n.parse(1, c.toInteger)', 'convert'],
  ['n.ensure(1, c.toInteger)', 'convert'],
  ['n.assertIs(1, c.toInteger)', 'convert'],
  ['n.strip(1, c.toInteger)', 'convert'],
  ['n.parseAsync(1, c.toInteger)', 'convertAsync'],
  ['n.toStandardSchema(c.toInteger)', 'toStandardConverter'],
  ['n.toStandardJsonSchema(c.toInteger)', 'toStandardJsonConverter'],
  ['compiling.compile(c.toInteger)', 'compileConverter'],
  ['specializing.specialize(c.toInteger)', 'specializeConverter'],
];

describe('a converter in the place of a guard', () => {
  const entries = { n, c, compiling, specializing };

  test.each(MISTAKES)('%s is told of %s at run time', async (code, twin) => {
    const run = async () => runInNewContext(code, { ...entries });
    await expect(run()).rejects.toThrow(TypeError);
    await expect(run()).rejects.toThrow(new RegExp(`got a converter: use ${twin}\\b`));
    expect(Object.values(entries).some((entry) => twin in entry)).toBe(true);
  });

  test('is told the same by the compiler', () => {
    const imports = `import * as n from 'narrowly';
      import * as c from 'narrowly/convert';
      import * as compiling from 'narrowly/compile';
      import * as specializing from 'narrowly/specialize';`;
    const files = MISTAKES.map(([code], index) => [`mistake-${index}.ts`, imports + code]);
    const output = tsc('typescript-7', '-p', installedProject('twins', Object.fromEntries(files)));
    const errors = output.split(/^(?=\S)/m);
    const untold = MISTAKES.filter(
      ([, twin], index) =>
        !errors.some(
          (error) =>
            error.includes(`mistake-${index}.ts`) &&
            new RegExp(`converter(, use| inside) ${twin}\\b`).test(error),
        ),
    );
    expect(untold).toEqual([]);
  });

  test('is told of no twin where there is none', () => {
    expect(() => n.setOf(toInteger)).toThrow(/^setOf needs a guard, got a converter$/);
    expect(() => n.optional({})).toThrow(/^optional needs a guard, got object$/);
  });

  test('costs a production bundle nothing', () => {
    const bundleFor = (mode) =>
      buildSync({
        stdin: {
          contents: `import { optional } from 'narrowly';
            import { toInteger } from 'narrowly/convert';
            optional(toInteger)(1);`,
          resolveDir: '.',
        },
        define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
        bundle: true,
        minify: true,
        write: false,
      }).outputFiles[0].text;
    expect(() => runInNewContext(bundleFor('development'))).toThrow('use toOptional');
    expect(() => runInNewContext(bundleFor('production'))).toThrow('optional needs a guard');
    expect(bundleFor('production')).not.toContain('tryConvert');
  });
});

describe('shapeOf, keyOf and brand', () => {
  const shape = { page: c.withDefault(toInteger, 1), q: c.toOptional(c.trimmed), id: isString };
  const toQuery = toObjectOf(shape);
  const keysOf = (converter) => ['page', 'q', 'id', 'size'].filter(n.keyOf(converter));

  test.each([
    ['toObjectOf', toQuery],
    ['named', n.named(toQuery, 'Query')],
    ['toLazy', c.toLazy(() => toQuery)],
    ['fromForm', c.fromForm(toQuery)],
    ['fromEnv', c.fromEnv(toQuery)],
    ['fromJson', c.fromJson(toQuery)],
    ['compileConverter', compiling.compileConverter(toQuery)],
    ['specializeConverter', specializing.specializeConverter(toQuery)],
  ])('read a converter from %s', (_, converter) => {
    expect(keysOf(converter)).toEqual(['page', 'q', 'id']);
    const toMore = toObjectOf({ ...n.shapeOf(converter), size: toInteger });
    expect(convert({ id: 'a', size: '2' }, toMore)).toStrictEqual({ page: 1, id: 'a', size: 2 });
  });

  test('give only the keys of a union, or under a rule', () => {
    const toEither = c.toUnion(toQuery, objectOf({ id: isString, size: n.isNumber }));
    expect(keysOf(toEither)).toEqual(['id']);
    expect(() => n.shapeOf(toEither)).toThrow('a union has a shape for each member');
    const toRuled = c.pipe(toQuery, ({ page }) => page > 0);
    expect(keysOf(toRuled)).toEqual(['page', 'q', 'id']);
    expect(() => n.shapeOf(toRuled)).toThrow('an object without rules');
  });

  test('go on stripping below the keys of stripped', () => {
    const toPost = c.stripped(objectOf({ author: n.optional(objectOf({ id: isString })) }));
    const toAgain = toObjectOf(n.shapeOf(toPost));
    expect(convert({ author: { id: 'a', role: 1 } }, toAgain)).toEqual({ author: { id: 'a' } });
    expect(convert({}, toAgain)).toStrictEqual({});
  });

  test('refuse a converter whose keys they cannot know', () => {
    expect(() => n.keyOf(toInteger)).toThrow('keyOf needs a converter made by toObjectOf');
    expect(() => n.shapeOf(c.transform(toQuery, Object))).toThrow('got one of kind transform');
    expect(() => n.keyOf(c.pipe(toQuery, toObjectOf({})))).toThrow('later steps only check');
  });

  test('brand leaves what a converter does', () => {
    const toOwner = toObjectOf({ id: n.brand(c.toOptional(toInteger), 'Id') });
    expect([{ id: '7' }, {}].map((one) => convert(one, toOwner))).toStrictEqual([{ id: 7 }, {}]);
    expect(() => convert({ id: 'a' }, toOwner)).toThrow('Expected integer at id, got string');
  });
});
