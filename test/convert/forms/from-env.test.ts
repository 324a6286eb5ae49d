import * as c from 'narrowly/convert';
import {
  fromEnv,
  toBoolean,
  toInteger,
  toObjectOf,
  toOptional,
  toText,
  tryConvert,
  withDefault,
} from 'narrowly/convert';
import { expect, test } from 'vitest';

const toConfig = fromEnv(
  toObjectOf({ HOST: toText, PORT: withDefault(toInteger, 3000), KEY: toOptional(toText) }),
);

test('a blank variable is missing', () => {
  const env = Object.freeze({ HOST: 'a', PORT: '', KEY: ' \r' });
  expect(c.convert(env, toConfig)).toStrictEqual({ HOST: 'a', PORT: 3000 });
  expect(() => c.convert({ HOST: '' }, toConfig, { label: 'env' })).toThrow(
    'Expected text at env.HOST, got nothing',
  );
});

test('nothing nests, and a missing flag is not false', () => {
  expect(c.convert({ 'a.b': '1', c: '' }, fromEnv(c.toRecordOf(toText, toInteger)))).toEqual({
    'a.b': 1,
  });
  expect(tryConvert({}, fromEnv(toObjectOf({ DEBUG: toBoolean }))).ok).toBe(false);
});

test('reads process.env, and one that ignores letter case as on Windows', () => {
  const toPath = fromEnv(toObjectOf({ PATH: toText }));
  expect(c.convert(process.env, toPath)).toEqual({ PATH: process.env.PATH });
  const isPath = (name) => /^path$/i.test(String(name));
  const windows = new Proxy(
    { Path: 'C:' },
    { has: (_, name) => isPath(name), get: (_, name) => (isPath(name) ? 'C:' : undefined) },
  );
  expect(c.convert(windows, toPath)).toEqual({ PATH: 'C:' });
});

test('refuses what is no record', () => {
  for (const env of [undefined, 'PORT=1', new Map()])
    expect(tryConvert(env, toConfig).issues[0].code).toBe('wrong_type');
});

test('misuse is a TypeError', () => expect(() => fromEnv(undefined)).toThrow('fromEnv needs'));
