import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const USER = `import { arrayOf, isNumber, isString, objectOf, optional } from 'narrowly';
export const isUser = objectOf({ id: isNumber, name: isString, tags: arrayOf(isString), nick: optional(isString) });`;

const VALIBOT_USER = `import * as v from 'valibot';
export const user = v.object({ id: v.number(), name: v.string(), tags: v.array(v.string()), nick: v.optional(v.string()) });`;

const VALIDATE = `${USER} export { validate } from 'narrowly';`;

const only = (name, from = 'narrowly') => `export { ${name} } from '${from}';`;

const TYPE_TEXT_PARTS = only(
  `arrayOf, exactOptional, isBigInt, isBoolean, isDate, isFunction, isIntersection, isNever, isNull,
  isNumber, isNumericString, isObject, isString, isSymbol, isUndefined, isUnion, isUnknown, lazy,
  literal, mapOf, nonNullable, objectOf, optional, partial, recordOf, refine, setOf, tupleOf`,
);

/**
 * What a user might write, its limit in gzipped bytes, and the same thing in other libraries.
 * With `beyond`, only the bytes that it adds to that other source count.
 * Where the `target` is not met, the limit keeps the bundle from growing further.
 * @type {{ name: string, source: string, limit: number, target?: number, beyond?: string, peers?: Record<string, string> }[]}
 */
export const BUNDLES = [
  {
    name: 'isString',
    source: only('isString'),
    limit: 120,
    peers: Object.fromEntries(
      ['es-toolkit', 'is-what', '@sindresorhus/is'].map((peer) => [peer, only('isString', peer)]),
    ),
  },
  {
    // esbuild reads a factory's own annotation only within the factory's file.
    name: 'isString beside an unused guard marked pure',
    source: `import { arrayOf, isDate } from 'narrowly'; const unused = /* @__PURE__ */ arrayOf(isDate); ${only('isString')}`,
    limit: 120,
  },
  {
    name: 'isPlainObject',
    source: only('isPlainObject'),
    limit: 260,
    peers: { 'es-toolkit': only('isPlainObject', 'es-toolkit') },
  },
  { name: 'assertIsString', source: only('assertIsString'), limit: 450 },
  {
    name: 'four-key object guard',
    source: USER,
    limit: 950,
    peers: {
      unknownutil: `import { isArrayOf, isNumber, isObjectOf, isOptionalOf, isString } from 'unknownutil';
        export const isUser = isObjectOf({ id: isNumber, name: isString, tags: isArrayOf(isString), nick: isOptionalOf(isString) });`,
      valibot: `${VALIBOT_USER} ${only('is', 'valibot')}`,
      'zod/mini': `import * as z from 'zod/mini';
        export const user = z.object({ id: z.number(), name: z.string(), tags: z.array(z.string()), nick: z.optional(z.string()) });`,
    },
  },
  {
    name: 'four-key guard with validate',
    source: VALIDATE,
    target: 2400,
    limit: 3250,
    peers: { valibot: `${VALIBOT_USER} ${only('safeParse', 'valibot')}` },
  },
  {
    name: 'four-key guard with compile',
    source: `${USER} ${only('compile', 'narrowly/compile')}`,
    limit: 3500,
    peers: {
      sury: `import * as S from 'sury';
        export const isUser = S.isInput(S.schema({ id: S.number, name: S.string, tags: S.array(S.string), nick: S.optional(S.string) }));`,
      zod: `import * as z from 'zod';
        export const user = z.compile(z.object({ id: z.number(), name: z.string(), tags: z.array(z.string()), nick: z.optional(z.string()) }));
        ${only('validate', 'zod')}`,
      typebox: `import * as T from 'typebox'; import { Compile } from 'typebox/compile';
        export const user = Compile(T.Object({ id: T.Number(), name: T.String(), tags: T.Array(T.String()), nick: T.Optional(T.String()) }));`,
    },
  },
  { name: 'match and matcher', source: only('match, matcher'), limit: 350 },
  {
    name: 'guardFrom, beyond its composers',
    source: only('guardFrom', 'narrowly/type-text'),
    beyond: TYPE_TEXT_PARTS,
    limit: 2500,
  },
  {
    name: 'four-key toObjectOf with convert',
    source: `import { toArrayOf, toNumber, toObjectOf, toOptional, toText } from 'narrowly/convert';
      export const toUser = toObjectOf({ id: toNumber, name: toText, tags: toArrayOf(toText), nick: toOptional(toText) });
      ${only('convert', 'narrowly/convert')}`,
    target: 3200,
    limit: 4250,
  },
  {
    name: 'the whole root',
    source: `export * from 'narrowly';`,
    target: 14000,
    limit: 20700,
    peers: { valibot: `export * from 'valibot';` },
  },
];

/** @type {(source: string, resolveDir?: string) => string} */
export const bundle = (source, resolveDir = '.') =>
  buildSync({
    stdin: { contents: source, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

/** @type {(source?: string) => number} */
export const sizeOf = (source) => (source ? gzipSync(bundle(source), { level: 9 }).length : 0);
