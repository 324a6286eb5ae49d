import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { thirtyShapes } from './thirty-shapes.mjs';

const USER = `import { arrayOf, isNumber, isString, objectOf, optional } from 'narrowly';
export const isUser = objectOf({ id: isNumber, name: isString, tags: arrayOf(isString), nick: optional(isString) });`;

const VALIBOT_USER = `import * as v from 'valibot';
export const user = v.object({ id: v.number(), name: v.string(), tags: v.array(v.string()), nick: v.optional(v.string()) });`;

const SIGN_UP = `import { atLeast, atMost, isEmail, isInteger, isString, literal, minLength, objectOf, optional, refine } from 'narrowly';
export const isSignUp = objectOf({
  email: isEmail,
  password: refine(isString, minLength(8)),
  age: optional(refine(isInteger, atLeast(13), atMost(120))),
  plan: literal('free', 'pro'),
});`;

const VALIBOT_SIGN_UP = `import * as v from 'valibot';
export const signUp = v.object({
  email: v.pipe(v.string(), v.email()),
  password: v.pipe(v.string(), v.minLength(8)),
  age: v.optional(v.pipe(v.number(), v.integer(), v.minValue(13), v.maxValue(120))),
  plan: v.picklist(['free', 'pro']),
});`;

const MESSAGE = `import { arrayOf, atLeast, atMost, isEmail, isInteger, isIpv4, isIsoDateTime, isNumber, isString, isUnion, isUuid, lazy, literal, matches, maxLength, nullable, objectOf, optional, recordOf, refine, strictObjectOf, tupleOf } from 'narrowly';
const isComment = objectOf({ author: nullable(isEmail), text: refine(isString, maxLength(500)), replies: arrayOf(lazy(() => isComment)) });
export const isMessage = isUnion(
  strictObjectOf({ type: literal('ping'), at: isIsoDateTime, from: isIpv4 }),
  objectOf({ type: literal('post'), id: isUuid, slug: optional(refine(isString, matches(/^[a-z-]+$/))), comments: arrayOf(isComment) }),
  objectOf({ type: literal('move'), to: tupleOf([isNumber, isNumber]), counts: recordOf(isString, refine(isInteger, atLeast(0), atMost(99))) }),
);`;

const VALIBOT_MESSAGE = `import * as v from 'valibot';
const comment = v.object({ author: v.nullable(v.pipe(v.string(), v.email())), text: v.pipe(v.string(), v.maxLength(500)), replies: v.array(v.lazy(() => comment)) });
export const message = v.variant('type', [
  v.strictObject({ type: v.literal('ping'), at: v.pipe(v.string(), v.isoTimestamp()), from: v.pipe(v.string(), v.ipv4()) }),
  v.object({ type: v.literal('post'), id: v.pipe(v.string(), v.uuid()), slug: v.optional(v.pipe(v.string(), v.regex(/^[a-z-]+$/))), comments: v.array(comment) }),
  v.object({ type: v.literal('move'), to: v.strictTuple([v.number(), v.number()]), counts: v.record(v.string(), v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(99))) }),
]);`;

const only = (name, from = 'narrowly') => `export { ${name} } from '${from}';`;

const TO_USER = `import { toArrayOf, toNumber, toObjectOf, toOptional, toText } from 'narrowly/convert';
export const toUser = toObjectOf({ id: toNumber, name: toText, tags: toArrayOf(toText), nick: toOptional(toText) });
${only('convert', 'narrowly/convert')}`;

const TYPE_TEXT_PARTS = only(
  `arrayOf, exactOptional, isBigInt, isBoolean, isDate, isFunction, isIntersection, isNever, isNull,
  isNumber, isNumericString, isObject, isString, isSymbol, isUndefined, isUnion, isUnknown, lazy,
  literal, mapOf, nonNullable, objectOf, optional, partial, recordOf, refine, setOf, tupleOf`,
);

/**
 * What a user might write, its limit in gzipped bytes, and the same thing in other libraries.
 * With `beyond`, only the bytes that it adds to that other source count. It is bundled for a browser
 * unless it names a `platform`.
 * @type {{ name: string, source: string, limit: number, beyond?: string, platform?: 'node', peers?: Record<string, string> }[]}
 */
export const BUNDLES = [
  {
    name: 'isString',
    source: only('isString'),
    limit: 130,
    peers: Object.fromEntries(
      ['es-toolkit', 'is-what', '@sindresorhus/is'].map((peer) => [peer, only('isString', peer)]),
    ),
  },
  {
    // esbuild reads a factory's own annotation only within the factory's file.
    name: 'isString beside an unused guard marked pure',
    source: `import { arrayOf, isDate } from 'narrowly'; const unused = /* @__PURE__ */ arrayOf(isDate); ${only('isString')}`,
    limit: 130,
  },
  {
    name: 'isPlainObject',
    source: only('isPlainObject'),
    limit: 230,
    peers: { 'es-toolkit': only('isPlainObject', 'es-toolkit') },
  },
  { name: 'assertIsString', source: only('assertIsString'), limit: 480 },
  { name: 'isUrl', source: only('isUrl'), limit: 460 },
  { name: 'isUrl, outside a browser', source: only('isUrl'), platform: 'node', limit: 1100 },
  {
    name: 'four-key object guard',
    source: USER,
    limit: 1060,
    peers: {
      unknownutil: `import { isArrayOf, isNumber, isObjectOf, isOptionalOf, isString } from 'unknownutil';
        export const isUser = isObjectOf({ id: isNumber, name: isString, tags: isArrayOf(isString), nick: isOptionalOf(isString) });`,
      valibot: `${VALIBOT_USER} ${only('is', 'valibot')}`,
      'zod/mini': `import * as z from 'zod/mini';
        export const user = z.object({ id: z.number(), name: z.string(), tags: z.array(z.string()), nick: z.optional(z.string()) });`,
    },
  },
  {
    name: 'four-key guard with ensure',
    source: `${USER} ${only('ensure')}`,
    limit: 2630,
    peers: { valibot: `${VALIBOT_USER} ${only('parse', 'valibot')}` },
  },
  {
    name: 'four-key guard with validate',
    source: `${USER} ${only('validate')}`,
    limit: 3840,
    peers: { valibot: `${VALIBOT_USER} ${only('safeParse', 'valibot')}` },
  },
  {
    name: 'sign-up form',
    source: SIGN_UP,
    limit: 1890,
    peers: { valibot: `${VALIBOT_SIGN_UP} ${only('is', 'valibot')}` },
  },
  {
    name: 'sign-up form with ensure',
    source: `${SIGN_UP} ${only('ensure')}`,
    limit: 3390,
    peers: { valibot: `${VALIBOT_SIGN_UP} ${only('parse', 'valibot')}` },
  },
  {
    name: 'sign-up form with validate',
    source: `${SIGN_UP} ${only('validate')}`,
    limit: 4600,
    peers: { valibot: `${VALIBOT_SIGN_UP} ${only('safeParse', 'valibot')}` },
  },
  {
    name: 'sign-up form with validate, in English',
    source: `${SIGN_UP} ${only('validate')} ${only('english', 'narrowly/messages')}`,
    limit: 8300,
  },
  {
    name: 'API message',
    source: MESSAGE,
    limit: 5010,
    peers: { valibot: `${VALIBOT_MESSAGE} ${only('is', 'valibot')}` },
  },
  {
    name: 'API message with ensure',
    source: `${MESSAGE} ${only('ensure')}`,
    limit: 6440,
    peers: { valibot: `${VALIBOT_MESSAGE} ${only('parse', 'valibot')}` },
  },
  {
    name: 'API message with validate',
    source: `${MESSAGE} ${only('validate')}`,
    limit: 7600,
    peers: { valibot: `${VALIBOT_MESSAGE} ${only('safeParse', 'valibot')}` },
  },
  {
    name: '30 shapes',
    source: thirtyShapes('narrowly'),
    limit: 3860,
    peers: {
      valibot: `${thirtyShapes('valibot')} ${only('is', 'valibot')}`,
      'zod/mini': thirtyShapes('zod/mini'),
    },
  },
  {
    name: '30 shapes with ensure',
    source: `${thirtyShapes('narrowly')} ${only('ensure')}`,
    limit: 5350,
    peers: { valibot: `${thirtyShapes('valibot')} ${only('parse', 'valibot')}` },
  },
  {
    name: '30 shapes with validate',
    source: `${thirtyShapes('narrowly')} ${only('validate')}`,
    limit: 6500,
    peers: {
      valibot: `${thirtyShapes('valibot')} ${only('safeParse', 'valibot')}`,
      'zod/mini': `${thirtyShapes('zod/mini')} ${only('safeParse', 'zod/mini')}`,
    },
  },
  {
    name: 'four-key guard with compile',
    source: `${USER} ${only('compile', 'narrowly/compile')}`,
    limit: 3800,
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
  {
    name: 'specialize, beyond the four-key guard',
    source: `${USER} ${only('specialize', 'narrowly/specialize')}`,
    beyond: USER,
    limit: 2380,
  },
  { name: 'match and matcher', source: only('match, matcher'), limit: 340 },
  {
    name: 'guardFrom, beyond its composers',
    source: only('guardFrom', 'narrowly/type-text'),
    beyond: TYPE_TEXT_PARTS,
    limit: 2450,
  },
  {
    name: 'four-key toObjectOf with convert',
    source: TO_USER,
    limit: 5770,
  },
  {
    name: 'compileConverter, beyond that',
    source: `${TO_USER} ${only('compileConverter', 'narrowly/compile')}`,
    beyond: TO_USER,
    limit: 8190,
  },
  {
    name: 'specializeConverter, beyond that',
    source: `${TO_USER} ${only('specializeConverter', 'narrowly/specialize')}`,
    beyond: TO_USER,
    limit: 8740,
  },
  {
    name: 'compile/register, beyond the four-key guard',
    source: `import 'narrowly/compile/register'; ${USER}`,
    beyond: USER,
    limit: 9350,
  },
  {
    name: 'specialize/register, beyond the four-key guard',
    source: `import 'narrowly/specialize/register'; ${USER}`,
    beyond: USER,
    limit: 9750,
  },
  { name: 'the whole of convert', source: `export * from 'narrowly/convert';`, limit: 44_650 },
  {
    name: 'the whole root',
    source: `export * from 'narrowly';`,
    limit: 45_750,
    peers: { valibot: `export * from 'valibot';` },
  },
];

/** The very files that a page loads, and their limits. */
export const BROWSER_FILES = {
  'predicates.min.js': 11_850,
  'guards.min.js': 26_300,
  'index.min.js': 44_150,
};

/** @type {(name: string) => number} */
export const sizeOfFile = (name) => gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length;

/** @type {(source: string, resolveDir?: string, platform?: 'browser' | 'node') => string} */
export const bundle = (source, resolveDir = '.', platform = 'browser') =>
  buildSync({
    stdin: { contents: source, resolveDir },
    platform,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

/** @type {(source?: string, platform?: 'node') => number} */
export const sizeOf = (source, platform) =>
  source ? gzipSync(bundle(source, '.', platform), { level: 9 }).length : 0;
