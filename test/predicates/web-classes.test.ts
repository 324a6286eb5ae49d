import { JSDOM } from 'jsdom';
import * as n from 'narrowly';
import * as undici from 'undici';
import { expect, test } from 'vitest';

const { window } = new JSDOM();
const NAMES = ['isBlob', 'isFile', 'isFormData', 'isUrlSearchParams', 'isUrlObject'];
const passedBy = (value) => NAMES.filter((name) => n[name](value));

test.each([
  ["jsdom's Blob", new window.Blob(['a']), ['isBlob']],
  ["jsdom's File", new window.File(['a'], 'a.txt'), ['isBlob', 'isFile']],
  ["jsdom's FormData", new window.FormData(), ['isFormData']],
  ["jsdom's URLSearchParams", new window.URLSearchParams('a=1'), ['isUrlSearchParams']],
  ["jsdom's URL", new window.URL('https://example.org'), ['isUrlObject']],
  ["undici's FormData", new undici.FormData(), ['isFormData']],
  [
    'a subclass with a tag of its own',
    new (class extends window.File {
      get [Symbol.toStringTag]() {
        return 'Upload';
      }
    })(['a'], 'a.txt'),
    ['isBlob', 'isFile'],
  ],
])('%s passes though it is not the global one', (_, value, names) => {
  expect(globalThis[value.constructor.name]).not.toBe(value.constructor);
  expect(passedBy(value)).toEqual(names);
});

test('a look-alike does not pass', () => {
  const members = { size: 1, name: 'a', href: 'a:b', getAll: () => [] };
  class WriteOnlyForm {
    append() {}
    get [Symbol.toStringTag]() {
      return 'FormData';
    }
  }
  class Labelled {
    #label = 'Photo';
    name = 'a';
    size = 1;
    get [Symbol.toStringTag]() {
      return this.#label;
    }
  }
  const tagged = ['Blob', 'File', 'FormData', 'URL', 'URLSearchParams'].map((tag) => ({
    ...members,
    [Symbol.toStringTag]: tag,
  }));
  expect([members, ...tagged, new WriteOnlyForm(), new Labelled()].flatMap(passedBy)).toEqual([]);
});

test("a test's stand-in for a file passes with its tag alone", () => {
  class FakeFile {
    name = 'a';
    size = 1;
    get [Symbol.toStringTag]() {
      return 'File';
    }
  }
  expect(passedBy(new FakeFile())).toEqual(['isBlob', 'isFile']);
});

test('a proxy that throws for a name that it lacks is refused', () => {
  const get = (_, key) => (typeof key === 'string' ? expect.unreachable(key) : undefined);
  expect(passedBy(new Proxy({}, { get }))).toEqual([]);
});

test('a rule of size takes what isFile takes', () => {
  const isSmall = n.refine(n.isFile, n.maxSize(2));
  expect(['ab', 'abc'].map((text) => isSmall(new window.File([text], 'a')))).toEqual([true, false]);
});
