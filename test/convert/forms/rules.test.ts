import { File } from 'node:buffer';
import * as n from 'narrowly';
import {
  explain,
  fieldErrors,
  formatIssues,
  refine,
  uniqueBy,
  withMessage,
  withPath,
} from 'narrowly';
import { compile } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { describe, expect, test } from 'vitest';

describe('withPath', () => {
  const shape = { from: n.isNumber, to: n.isNumber };
  const ordered = ({ from, to }) => from <= to;

  test.each([
    ['outside', withPath(withMessage(ordered, 'Too early'), ['to'])],
    ['inside', withMessage(withPath(ordered, ['to']), 'Too early')],
  ])('works %s withMessage, in refine and in pipe', (_, rule) => {
    const value = [
      { from: 1, to: 2 },
      { from: 2, to: 1 },
    ];
    const issues = [
      { code: 'failed_rule', path: [1, 'to'], message: 'Too early', received: 'number' },
    ];
    expect(explain(value, n.arrayOf(refine(n.objectOf(shape), rule)))).toMatchObject(issues);
    const converter = c.toArrayOf(c.pipe(c.toObjectOf(shape), rule));
    expect(c.tryConvert(value, converter).issues).toMatchObject(issues);
  });

  test('copies its keys, which need not exist in the value', () => {
    const keys = ['a', 0, 'b'];
    const guard = refine(
      n.isRecord,
      withPath(() => false, keys),
    );
    keys.pop();
    expect(explain({}, guard)[0].path).toEqual(['a', 0, 'b']);
  });

  test.each([['to'], [undefined], [[null]], [[, 'a']]])('%j is no path', (keys) =>
    expect(() => withPath(ordered, keys)).toThrow('withPath needs an array of keys'),
  );
});

describe('uniqueBy', () => {
  const pathOf = (items, by) => explain(items, refine(n.isArray, uniqueBy(by)))[0]?.path;
  const ids = (...values) => values.map((id) => ({ id }));

  test.each([
    [[], undefined],
    [ids(1, '1', {}, {}, 0, new Date(0)), undefined],
    [ids('a', 'b', 'b', 'a'), [2]],
    [ids(NaN, NaN), [1]],
    [ids(new Date(5), 5, new Date(5)), [2]],
    [[{}, null], [1]],
  ])('%j repeats at %j', (items, path) => {
    expect(pathOf(items, 'id')).toEqual(path);
    expect(pathOf(items, (item) => item?.id)).toEqual(path);
    expect(compile(refine(n.isArray, uniqueBy('id')))(items)).toBe(!path);
  });

  test('names the key and the index, never the value', () => {
    const lines = refine(n.arrayOf(n.isRecord), uniqueBy('id'));
    expect(explain({ lines: ids('x', 'x') }, n.objectOf({ lines }))).toMatchObject([
      { code: 'failed_rule', message: 'Expected unique id at lines[1], got object' },
    ]);
  });

  test('compares converted items, and names the row of a form', () => {
    const lines = c.pipe(
      c.toArrayOf(c.toObjectOf({ id: c.toInteger })),
      withMessage(uniqueBy('id'), 'Twice'),
    );
    const { issues } = c.tryConvert(
      { 'lines[1].id': '7', 'lines[4].id': '07' },
      c.fromForm(c.toObjectOf({ lines })),
    );
    expect({ ...fieldErrors(issues) }).toEqual({ 'lines[4]': ['Twice'] });
  });

  test('fails what is no array, and needs a key or a function', () => {
    expect(uniqueBy('id')('ab')).toBe(false);
    expect(() => uniqueBy(['id'])).toThrow('uniqueBy needs a key or a function, got object');
  });
});

describe('the size rules on files', () => {
  test('count bytes', () => {
    const isSmall = refine(n.instanceOf(Blob), n.minSize(1), n.maxSize(4));
    for (const guard of [isSmall, compile(isSmall)]) {
      for (const make of [(text) => new Blob([text]), (text) => new File([text], 'a.txt')])
        expect(['', 'a', 'éé', 'ééa'].map(make).map(guard)).toEqual([false, true, true, false]);
    }
  });

  test('are not misled by a size key, or by a borrowed prototype', () => {
    expect(n.maxSize(2)({ size: 100, type: 'image/png' })).toBe(true);
    expect(n.maxSize(2)(Object.create(Blob.prototype))).toBe(false);
  });
});

describe('fieldErrors', () => {
  test('groups messages under the names of fields', () => {
    const long = 'k'.repeat(300);
    const paths = [
      [],
      ['lines', 0, 'sku'],
      ['a'],
      ['a'],
      ['first-name', 'é'],
      ['a.b', ''],
      [0],
      [long],
      ['__proto__'],
      [Symbol('s')],
    ];
    const errors = fieldErrors(paths.map((path, index) => ({ path, message: `${index}` })));
    expect(Object.getPrototypeOf(errors)).toBe(null);
    expect(Object.entries(errors)).toEqual([
      ['', ['0']],
      ['lines[0].sku', ['1']],
      ['a', ['2', '3']],
      ['first-name.é', ['4']],
      ['["a.b"][""]', ['5']],
      ['[0]', ['6']],
      [long, ['7']],
      ['__proto__', ['8']],
      ['[Symbol(s)]', ['9']],
    ]);
  });

  test("takes any Standard Schema's issues", () => {
    const issues = [{ message: 'x' }, { message: 'y', path: [{ key: 'a' }, { key: 1 }] }];
    expect({ ...fieldErrors(issues) }).toEqual({ '': ['x'], 'a[1]': ['y'] });
  });
});

describe('formatIssues', () => {
  const isConfig = n.objectOf({
    host: n.isString,
    ports: n.arrayOf(withMessage(n.isInteger, 'Not a port')),
  });

  test('says where each issue is, once', () => {
    expect(formatIssues(explain({ ports: [1, 'x'] }, isConfig, { label: 'config' }))).toBe(
      'Expected string at config.host, got nothing\nports[1]: Not a port',
    );
    expect(formatIssues(explain(1, n.isString))).toBe('Expected string, got number');
    expect(formatIssues([])).toBe('');
  });

  test('keeps each issue to one line, with no control characters', () => {
    const issues = [{ path: ['a\n\u009b'], message: 'one\r\ntwo\u001b[2J' }];
    expect(formatIssues(issues)).toBe('["a\\n\\u009b"]: one two\\u001b[2J');
  });
});
