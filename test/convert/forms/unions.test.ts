import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { toArrayOf, toBoolean, toInteger, toObjectOf, toText, tryConvert } from 'narrowly/convert';
import { describe, expect, test } from 'vitest';
import { nested } from '../../support/helpers.js';
import { read } from './read.js';

const texts = toArrayOf(toText);

describe('unions', () => {
  const card = toObjectOf({ kind: n.literal('card'), save: toBoolean, pin: toInteger });
  const bank = toObjectOf({ kind: n.literal('bank'), owners: texts }, { unknownKeys: 'refuse' });

  test('the tag picks the member whose checkboxes and lists count', () => {
    const payment = c.toUnion(card, bank);
    expect(read('kind=card&pin=1', payment)).toEqual({ kind: 'card', save: false, pin: 1 });
    expect(read('kind=bank&owners=x&pin=', payment)).toEqual({ kind: 'bank', owners: ['x'] });
    expect(read('kind=card&pin=x', payment)).toEqual(['pin not_convertible']);
    expect(read('kind=cash', payment)).toEqual(['kind wrong_tag']);
  });

  test('the tag counts for more than the choices that are blank or wrong', () => {
    const choices = { brand: n.literal('visa', 'amex'), when: n.literal('now', 'later') };
    const payment = c.toUnion(
      bank,
      toObjectOf({ ...choices, kind: n.literal('card'), save: toBoolean }),
    );
    expect(read('kind=card&brand=&when=', payment)).toEqual([
      'brand missing_key',
      'when missing_key',
    ]);
    expect(read('kind=card&brand=x&when=now', payment)).toEqual(['brand wrong_value']);
  });

  test('a union inside a union counts as its members', () => {
    const a = c.toUnion(c.toUnion(n.literal('all'), texts), n.isEmail);
    expect(read('a=ann@example.org', { a })).toEqual({ a: 'ann@example.org' });
  });

  test('a recursive union reaches the default depth', () => {
    const toChain = c.toLazy(() => c.toUnion(toInteger, toObjectOf({ next: toChain })));
    expect(
      tryConvert(
        nested(1000, '1', (next) => ({ next })),
        toChain,
      ).ok,
    ).toBe(true);
  });

  test('with no tag, the first member that passes does', () => {
    const contact = c.toUnion(
      toObjectOf({ phone: toText }),
      toObjectOf({ emails: texts, html: toBoolean }),
    );
    expect(read('phone=&emails=x', contact)).toEqual({ emails: ['x'], html: false });
  });

  test('a lone value is a list only if it has to be', () => {
    const a = n.isUnion(n.arrayOf(n.isString), n.literal('all'));
    expect(['a=all', 'a=x', 'a=x&a=y'].map((form) => read(form, { a }).a)).toEqual([
      'all',
      ['x'],
      ['x', 'y'],
    ]);
  });

  test('an intersection has the fields of all its members', () => {
    const both = n.isIntersection(
      n.objectOf({ a: n.isString }),
      n.objectOf({ b: n.arrayOf(n.isString) }),
    );
    expect(read('a=x&b=y', both)).toEqual({ a: 'x', b: ['y'] });
  });
});

describe('tags that are not text', () => {
  const converted = (guard) => c.pipe(toBoolean, guard);

  describe.each([
    ['converted predicates', converted(n.isTrue), converted(n.isFalse)],
    ['converted literals', converted(n.literal(true)), converted(n.literal(false))],
    ['noted', n.withMessage(converted(n.isTrue), 'Yes'), n.named(converted(n.isFalse), 'No')],
    ['literals', n.literal(true), n.literal(false)],
    ['predicates', n.isTrue, n.isFalse],
  ])('%s', (_, yes, no) => {
    const size = n.literal('s', 'm');
    const sent = toObjectOf({ ship: yes, size, street: toText, city: toText, notes: texts });
    const fetched = toObjectOf({ ship: no, size, shops: texts, name: toText });

    test.each([[[sent, fetched]], [[fetched, sent]], [[n.isNull, sent, fetched]]])(
      'name the member whose fields are read and reported (%#)',
      (members) => {
        const union = c.toUnion(...members);
        expect(read('size=s&name=a&shops=b', union)).toEqual({
          ship: false,
          size: 's',
          shops: ['b'],
          name: 'a',
        });
        expect(read('ship=on&size=s&city=a&notes=b&name=c', union)).toEqual(['street missing_key']);
        expect(read('size=s&shops=b', union)).toEqual(['name missing_key']);
        const { issues } = tryConvert(
          { ship: true, size: 's', notes: [], shops: [], name: 'a' },
          union,
        );
        expect(issues.map(({ path }) => path)).toEqual([['street'], ['city']]);
      },
    );

    test('in a form with nothing but an unchecked box', () => {
      const union = c.toUnion(sent, toObjectOf({ ship: no, shops: texts }));
      expect(read('', union)).toEqual({ ship: false, shops: [] });
      expect(read('', { a: union })).toEqual({ a: { ship: false, shops: [] } });
    });

    test('beside a tag of text, and under a rule about the whole member', () => {
      const kind = n.literal('box');
      const union = c.toUnion(
        toObjectOf({ kind, ship: no }),
        c.pipe(toObjectOf({ kind, ship: yes, street: toText }), ({ street }) => street !== 'x'),
        toObjectOf({ kind: n.literal('mail') }),
      );
      expect(read('kind=box&ship=on', union)).toEqual(['street missing_key']);
      expect(read('kind=box&ship=on&street=x', union)).toEqual([' failed_rule']);
    });
  });

  test('numbers', () => {
    for (const tag of [n.literal, (value) => c.pipe(toInteger, n.literal(value))]) {
      const union = c.toUnion(
        toObjectOf({ step: tag(1), name: toText }),
        toObjectOf({ step: tag(2), tags: texts, city: toText }),
      );
      expect(read('step=2&tags=a&city=b', union)).toEqual({ step: 2, tags: ['a'], city: 'b' });
      expect(read('step=2&tags=a', union)).toEqual(['city missing_key']);
      expect(read('step=3', union)).toEqual(['step wrong_tag']);
    }
  });
});

describe.each([
  ['isUnion', n.isUnion, n.objectOf],
  ['toUnion', c.toUnion, toObjectOf],
])('6,000 members joined by reduce with %s', (_, union, object) => {
  const joined = (member) =>
    Array.from({ length: 6000 }, (_, index) => member(`k${index}`)).reduce((a, b) => union(a, b));

  test('objects', () => {
    const tags = n.arrayOf(n.isString);
    const all = joined((kind) => object({ kind: n.literal(kind), tags }));
    for (const kind of ['k0', 'k5999']) {
      expect(read({ kind, tags: 'a' }, all)).toEqual({ kind, tags: ['a'] });
      expect(c.convert({ kind, tags: [] }, c.fromEnv(all))).toEqual({ kind, tags: [] });
    }
    expect(read('kind=x', all)).toEqual(['kind wrong_tag']);
  });

  test('literals', () => {
    const a = joined(n.literal);
    expect(read('a=k0', { a })).toEqual({ a: 'k0' });
    expect(c.convert(new URLSearchParams('a=k0'), toObjectOf({ a }))).toEqual({ a: 'k0' });
    expect(read('a=x', { a })).toEqual(['a wrong_value']);
  });
});
