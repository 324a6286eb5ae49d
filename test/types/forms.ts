import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { a, proved, typeOf } from './exact.js';

const isRange = n.objectOf({ from: n.isNumber, to: n.isNumber });
const toRange = c.toObjectOf({ from: c.toNumber, to: c.toNumber });
type Range = { from: number; to: number };

// An inline rule gets its parameter's type through any notes.
const isOrdered = n.refine(
  isRange,
  n.withPath((range) => (typeOf(range).is<Range>(), true), ['to']),
  n.withPath(
    n.withMessage((range) => (typeOf(range).is<Range>(), true), 'x'),
    ['to'],
  ),
  n.withMessage(
    n.withPath((range) => (typeOf(range).is<Range>(), true), ['to']),
    'x',
  ),
);
typeOf(proved(isOrdered)).is<Range>();
const toOrdered = c.pipe(
  toRange,
  n.withPath((range) => (typeOf(range).is<Range>(), true), ['to']),
  n.withPath(
    n.withMessage((range) => (typeOf(range).is<Range>(), true), 'x'),
    ['to'],
  ),
  n.withMessage(
    n.withPath((range) => (typeOf(range).is<Range>(), true), ['to']),
    'x',
  ),
);
typeOf(c.convert(0, toOrdered)).is<Range>();
// @ts-expect-error a rule for strings
n.refine(isRange, n.withPath(n.startsWith('a'), ['to']));
// @ts-expect-error the keys are an array
n.withPath(n.minLength(1), 'to');

n.refine(
  n.arrayOf(isRange),
  n.uniqueBy('to'),
  n.uniqueBy((range) => typeOf(range).is<Range>()),
);
n.refine(
  n.arrayOf(isRange),
  n.withMessage(
    n.uniqueBy((range) => typeOf(range).is<Range>()),
    'x',
  ),
);
n.refine(n.arrayOf(n.tupleOf([n.isString, n.isNumber])), n.uniqueBy(0));
n.refine(n.arrayOf(n.isRecord), n.uniqueBy('id'));
n.refine(n.arrayOf(n.objectOf({ id: n.optional(n.isString) })), n.uniqueBy('id'));
c.pipe(
  c.toArrayOf(toRange),
  n.uniqueBy('to'),
  n.uniqueBy((range) => typeOf(range).is<Range>()),
);
// @ts-expect-error no such key
n.refine(n.arrayOf(isRange), n.uniqueBy('too'));
// @ts-expect-error no such key
c.pipe(c.toArrayOf(toRange), n.uniqueBy('too'));
// @ts-expect-error no array
n.refine(isRange, n.uniqueBy('to'));

declare class Upload {
  readonly size: number;
  readonly type: string;
}
n.refine(n.instanceOf(Upload), n.minSize(1), n.maxSize(100));

typeOf(n.fieldErrors(a<n.Issue[]>())).is<Record<string, string[]>>();
n.formatIssues([...a<readonly n.Issue[]>(), { path: ['email'], message: 'Taken' }]);

typeOf(c.convert(0, c.fromForm(toRange))).is<Range>();
typeOf(c.convert(0, c.fromEnv(toRange))).is<Range>();
a<{ [name: string]: string | undefined }>() satisfies c.ConverterInput<
  ReturnType<typeof c.fromEnv>
>;

c.toDateIn({ order: 'dmy' });
c.toDateIn({ order: 'dmy', timeZone: 'UTC', disambiguation: 'later' });
c.toDateIn(a<c.DateOrder>());
// @ts-expect-error it needs an order or a zone
c.toDateIn({});
