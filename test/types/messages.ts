import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { defineLanguage, english, showValues, type Phrases } from 'narrowly/messages';
import { a, proved, typeOf } from './exact.js';

const isRange = n.objectOf({ from: n.isNumber, to: n.isNumber });
type Range = { from: number; to: number };

typeOf(n.ensure(a<unknown>(), isRange)).is<Range>();

// An inline function of `withIssues` gets its parameter's type from its place.
const isOrdered = n.refine(
  isRange,
  n.withIssues((range) => (typeOf(range).is<Range>(), [{ message: 'x', path: ['to'] }])),
);
typeOf(proved(isOrdered)).is<Range>();
const toCount = c.pipe(
  c.toNumber,
  n.withIssues((count) => (typeOf(count).is<number>(), [])),
);
typeOf(c.convert('1', toCount, { message: english })).is<number>();
// @ts-expect-error -- an issue needs a message
n.withIssues(() => [{ path: ['to'] }]);

// @ts-expect-error -- a table has every phrase
defineLanguage({ locale: 'pl', required: 'x' });
// @ts-expect-error -- a phrase keeps its slot
defineLanguage({ ...english.phrases, atLeast: 'More' });

// A table needs no words for the formats that few forms ask for, and `Phrases` has no keys for them.
defineLanguage(a<Phrases>());
defineLanguage({ ...a<Phrases>(), iban: 'Podaj IBAN' });
typeOf(a<Extract<keyof Phrases, 'iban' | 'phone'>>()).is<never>();

typeOf(n.parse(a<unknown>(), isRange, { message: showValues })).is<Range>();
