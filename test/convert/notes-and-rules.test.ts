import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { convert, pipe, toInteger, toObjectOf, trimmed, tryConvert } from 'narrowly/convert';
import { describe, expect, test, vi } from 'vitest';
import * as old from '../released/narrowly-convert-0.1.0.mjs';
import * as released from '../released/narrowly-0.1.0.mjs';

const allRules = { allRules: true };
const messagesOf = (value, converter, options) =>
  tryConvert(value, converter, options).issues?.map(({ message }) => message);

describe('the rules of a pipe', () => {
  const hasDigit = (text) => /\d/.test(text);

  test.each([
    ['a message', '3', [n.withMessage(n.minLength(8), 'Too short')]],
    ['a message on a function', 'a', [n.withMessage(hasDigit, 'No digit')]],
    ['a name', 'a', [n.named(hasDigit, 'text with a digit')]],
    ['several', 'a', [n.minLength(8), hasDigit, n.withMessage(n.matches(/[A-Z]/), 'No capital')]],
    ['one that relies on another', '', [n.minLength(1), (text) => text[0].trim() === 'a']],
    ['a released rule', 'a', [released.withMessage(released.minLength(8), 'Too short'), hasDigit]],
    ['a path', { to: 1 }, [n.withPath(() => false, ['to'])]],
    ['a message in a path', { to: 1 }, [n.withPath(n.withMessage(Array.isArray, 'No'), ['to'])]],
    ['a path in a message', { to: 1 }, [n.withMessage(n.withPath(Array.isArray, ['to']), 'No')]],
    ['a repeated item', [1, 2, 1], [n.uniqueItems, n.maxLength(2)]],
  ])('give the issues that refine gives: %s', (_, value, rules) => {
    const first = c.transform(n.isDefined, (same) => same);
    const message = (issue, rule) => `${rule?.name}: ${issue.message}`;
    for (const options of [{}, allRules, { message }]) {
      const { issues } = tryConvert(value, pipe(first, ...rules), options);
      expect(issues).toEqual(n.explain(value, n.refine(n.isDefined, ...rules), options));
      expect(issues[0].code).toBe('failed_rule');
    }
  });

  test('judge the converted value', () => {
    expect(tryConvert('3', pipe(toInteger, n.withMessage(n.atLeast(18), 'x'))).issues).toEqual([
      { code: 'failed_rule', path: [], expected: 'at least 18', received: 'number', message: 'x' },
    ]);
  });

  test('are all reported under allRules, across guards and inner pipes', () => {
    const short = n.withMessage(n.minLength(8), 'short');
    const digit = n.withMessage(hasDigit, 'digit');
    const email = n.withMessage(n.isEmail, 'email');
    expect(messagesOf(' a ', pipe(trimmed, short, digit))).toEqual(['short']);
    expect(messagesOf(' a ', pipe(pipe(trimmed, short), digit, email), allRules)).toEqual([
      'short',
      'digit',
      'email',
    ]);
    expect(messagesOf('a', pipe(n.refine(n.isString, short), digit), allRules)).toHaveLength(2);
  });

  test('are not the guards in it, which keep their own code', () => {
    const isCode = n.createTypeGuard((value) => value === 'A1', 'code');
    for (const guard of [n.isEmail, isCode, n.withMessage(isCode, 'No')])
      expect(tryConvert('a', pipe(trimmed, guard)).issues).toMatchObject([{ code: 'wrong_type' }]);
  });

  test('cannot be asynchronous', () => {
    expect(() => pipe(trimmed, async () => false)).toThrow(
      'pipe step 1 needs a check that answers',
    );
    const later = () => Promise.resolve(false);
    for (const rule of [later, n.withMessage(later, 'No')])
      expect(() => convert('a', pipe(trimmed, rule))).toThrow(' needs a ');
  });

  test('never see a value of another type', () => {
    const rule = vi.fn(() => false);
    const toCount = pipe(trimmed, n.minLength(2), toInteger);
    for (const [value, first] of [
      ['1', toCount],
      [1, n.isString],
      ['1', c.transform(pipe(trimmed, n.minLength(2)), Number)],
      [{ age: 'x' }, toObjectOf({ age: toInteger })],
    ])
      expect(tryConvert(value, pipe(first, rule), allRules).issues).toHaveLength(1);
    expect(rule).not.toHaveBeenCalled();
  });

  test('of a later guard are reported beside a wrong field', () => {
    const toSignUp = pipe(
      toObjectOf({ age: toInteger, password: trimmed, confirm: trimmed }),
      n.refine(
        n.objectOf({ password: n.isString, confirm: n.isString }),
        n.withPath((form) => form.password === form.confirm, ['confirm']),
      ),
    );
    const pathsOf = (value, options) =>
      tryConvert(value, toSignUp, options).issues.map(({ path }) => path.join());
    expect(pathsOf({ age: 'x', password: 'a', confirm: 'b' })).toEqual(['age']);
    expect(pathsOf({ age: 'x', password: 'a', confirm: 'b' }, allRules)).toEqual([
      'age',
      'confirm',
    ]);
    expect(pathsOf({ age: 'x', password: 'a', confirm: ' a' }, allRules)).toEqual(['age']);
    expect(pathsOf({ age: '1', confirm: 'b' }, allRules)).toEqual(['password']);
  });
});

describe('notes on a converter', () => {
  test.each([
    ['named', (part) => n.named(part, 'Thing')],
    ['withMessage', (part) => n.withMessage(part, 'Outer')],
    ['withPath', (part) => n.withPath(part, ['b'])],
    ['described', (part) => n.described(part, 'A thing')],
  ])('%s gives the issues that it gives on a guard', (_, note) => {
    const guard = n.objectOf({
      a: note(n.arrayOf(n.withMessage(n.isString, 'Inner'))),
      b: note(n.isString),
      c: note(n.optional(n.isString)),
    });
    const converter = toObjectOf({
      a: note(c.toArrayOf(n.withMessage(trimmed, 'Inner'))),
      b: note(trimmed),
      c: note(c.toOptional(trimmed)),
    });
    for (const value of [{}, { a: 1, b: 1, c: 1 }, { a: [1], b: 'b' }, { a: ['a'], b: 'b' }])
      expect(tryConvert(value, converter)).toStrictEqual(n.validate(value, guard));
  });

  test('leave the converter that they were put on alone', () => {
    expect(messagesOf('x', n.withMessage(n.named(toInteger, 'Age'), 'No'))).toEqual(['No']);
    expect(messagesOf('x', n.named(toInteger, 'Age'))).toEqual(['Expected Age, got string']);
    expect(messagesOf('x', toInteger)).toEqual(['Expected integer, got string']);
  });
});

describe('stripped', () => {
  const isOrder = n.objectOf({ lines: n.arrayOf(n.objectOf({ sku: n.isString })) });

  test('drops undeclared keys at every level, and reports as the guard does', () => {
    const order = { lines: [{ sku: 'a', price: 0 }], role: 'admin' };
    const { validate } = c.toStandardConverter(c.stripped(isOrder))['~standard'];
    expect(validate(order)).toStrictEqual({ value: { lines: [{ sku: 'a' }] } });
    expect(validate({ lines: [{}] }).issues).toEqual(n.explain({ lines: [{}] }, isOrder));
  });

  test('stays optional', () => {
    expect(convert({}, toObjectOf({ order: c.stripped(n.optional(isOrder)) }))).toStrictEqual({});
  });

  test('needs a guard', () => {
    expect(() => c.stripped(toInteger)).toThrow('stripped needs a guard');
  });
});

describe('beside the converters of the first release, which have no node', () => {
  const toQuery = (outer, inner) =>
    outer.toObjectOf({
      page: outer.pipe(inner.toInteger, n.atLeast(1)),
      size: inner.toOptional(inner.toInteger),
      tags: inner.toUnion(inner.toArrayOf(outer.trimmed)),
      ids: inner.withDefault(n.optional(n.areStrings), () => []),
      next: inner.toOptional(inner.toLazy(() => outer.toObjectOf({ page: inner.toInteger }))),
    });

  test.each([
    ['theirs as parts of ours', toQuery(c, old)],
    ['ours as parts of theirs', toQuery(old, c)],
  ])('%s', (_, converter) => {
    const form = new URLSearchParams('page=1&tags=a&ids=b');
    for (const entry of [c, old]) {
      expect(entry.convert(form, converter)).toStrictEqual({ page: 1, tags: ['a'], ids: ['b'] });
      const bad = { page: 0, tags: [1], next: {} };
      expect(entry.tryConvert(bad, converter)).toEqual(old.tryConvert(bad, toQuery(old, old)));
    }
  });

  test('theirs take notes', () => {
    const converter = toObjectOf({
      page: n.withMessage(old.toInteger, 'No page'),
      size: n.named(old.toOptional(old.toInteger), 'Size'),
    });
    expect(convert({ page: '1' }, converter)).toStrictEqual({ page: 1 });
    expect(messagesOf({ size: 'x' }, converter)).toEqual([
      'No page',
      'Expected Size at size, got string',
    ]);
  });
});
