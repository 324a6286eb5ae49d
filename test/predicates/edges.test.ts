// What the table of samples cannot show of single predicates.
import { JSDOM } from 'jsdom';
import * as n from 'narrowly';
import { expect, test } from 'vitest';

function expectSplit(guard, passing, failing) {
  expect(passing.filter((value) => !guard(value))).toEqual([]);
  expect(failing.filter((value) => guard(value))).toEqual([]);
}

test('isEmpty does not throw on what only inherits from a map', () => {
  expect(n.isEmpty(Object.create(Map.prototype))).toBe(false);
});

test('isLocalTime', () => {
  expectSplit(
    n.isLocalTime,
    ['00:00', '23:59', '09:30:15', '09:30:15.5', '09:30:15.123456'],
    [
      '9:30',
      '24:00',
      '09:60',
      '23:59:60',
      '09:30.5',
      '09:30:',
      '09:30:15.',
      '09:30Z',
      '09:30\n',
      '0930',
    ],
  );
});

test('isInternetUrl', () => {
  expectSplit(
    n.isInternetUrl,
    [
      'http://example.org',
      'HTTPS://WWW.EXAMPLE.CO.UK:8443/a/b?c=d@e#f',
      'https://example.org?a',
      'https://user:secret@example.org',
      'https://my_blog.example.org/café',
      'https://münchen.de',
      'https://пример.рф',
      'https://例え.テスト',
      'https://xn--e1afmkfd.xn--p1ai',
    ],
    [
      'example.org',
      'ftp://example.org',
      'https:example.org',
      'https:/example.org',
      'https:///example.org',
      'https://example',
      'https://example.c',
      'https://example.org.',
      'https://.org',
      'https://a..org',
      'https://-a.org',
      'https://a-.org',
      `https://${'a'.repeat(64)}.org`,
      'https://localhost:3000',
      'https://example.org@localhost',
      'https://localhost\\@example.org',
      'https://192.0.2.10',
      'https://192.0.2.１０',
      'https://[::1]',
      'https://example.org:65536',
      'https://example.org/a b',
      'https://example.org/\u00a0',
      'https://example.org/\0',
      ' https://example.org',
      'https://example.org\n',
    ],
  );
});

test('isElement takes the elements of any document, with no global', () => {
  const { window } = new JSDOM('<form><input name="nodeType"></form><svg></svg><iframe></iframe>');
  const { document } = window;
  const framed = document.querySelector('iframe').contentDocument.body;
  const xml = new window.DOMParser().parseFromString('<a/>', 'text/xml').documentElement;
  // As a browser shows a field, which jsdom does not.
  Object.defineProperty(document.forms[0], 'nodeType', { value: document.forms[0].elements[0] });
  expectSplit(
    n.isElement,
    [document.forms[0], document.createElementNS('http://www.w3.org/2000/svg', 'g'), framed, xml],
    [
      window,
      document,
      document.createTextNode('a'),
      document.createDocumentFragment(),
      Object.create(window.Element.prototype),
      { nodeType: 1, getAttribute() {} },
    ],
  );
});
