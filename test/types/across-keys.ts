import * as n from 'narrowly';
import * as c from 'narrowly/convert';

const isForm = n.objectOf({
  email: n.isEmail,
  password: n.isString,
  again: n.isString,
  age: n.optional(n.isNumber),
});
const toForm = c.toObjectOf({ email: n.isEmail, from: c.toDate, to: c.toDate });
type Form = n.Infer<typeof isForm>;

const guards: n.Guard<Form>[] = [
  n.refine(
    isForm,
    n.acrossKeys(['password', 'again'], (form) => form.password === form.again),
  ),
  n.refine(
    isForm,
    n.acrossKeys(['age'], ({ age = 0 }) => age >= 0),
    (form) => form.email !== '',
  ),
  n.refine(
    isForm,
    n.withMessage(
      n.acrossKeys(['password', 'again'], (form) => form.password === form.again),
      'No match',
    ),
  ),
  n.refine(
    isForm,
    n.acrossKeys(
      ['password', 'again'],
      n.withMessage((form) => form.password === form.again, 'No match'),
    ),
  ),
  n.refine(
    isForm,
    n.withPath(
      n.withMessage(
        n.acrossKeys(['password', 'again'], (form) => form.password === form.again),
        'No match',
      ),
      ['password'],
    ),
  ),
  n.refine(
    isForm,
    n.acrossKeys(
      ['email', 'password'],
      n.withIssues(({ email, password }) =>
        password.includes(email) ? [{ message: 'Too plain' }] : [],
      ),
    ),
  ),
];

// With the shape written in the same call.
const isPair = n.refine(
  n.objectOf({ a: n.isNumber, b: n.isNumber, c: n.isString }),
  n.withMessage(
    n.acrossKeys(['a', 'b'], ({ a, b }) => a < b),
    'Too low',
  ),
);
const pair: { a: number; b: number; c: string } = n.parse({}, isPair);

const converters: c.Converter<{ email: string; from: Date; to: Date }>[] = [
  c.pipe(
    toForm,
    n.acrossKeys(['from', 'to'], ({ from, to }) => from.getTime() <= to.getTime()),
  ),
  c.pipe(
    toForm,
    n.withMessage(
      n.acrossKeys(['from', 'to'], ({ from, to }) => from.getTime() <= to.getTime()),
      'Too early',
    ),
  ),
  c.pipe(
    toForm,
    n.acrossKeys(
      ['from', 'to'],
      n.withMessage(({ from, to }) => from.getTime() <= to.getTime(), 'Too early'),
    ),
  ),
  c.pipe(
    toForm,
    n.acrossKeys(
      ['email'],
      c.checkAsync(async ({ email }) => email.length > 0),
    ),
  ),
];
const toRange = c.pipe(
  c.toObjectOf({ a: c.toInteger, b: c.toInteger }),
  n.acrossKeys(['a', 'b'], ({ a, b }) => a < b),
  n.acrossKeys(['b'], ({ b }) => b > 0),
);
const range: { a: number; b: number } = c.convert({}, toRange);

// A rule that several forms share says itself what it reads.
const same = n.acrossKeys(
  ['password', 'again'],
  (form: { password: string; again: string }) => form.password === form.again,
);
const shared: n.Guard<Form> = n.refine(isForm, same);
// @ts-expect-error -- that object has neither key
n.refine(isPair, same);

n.refine(
  isForm,
  // @ts-expect-error -- `email` is not named
  n.acrossKeys(['password'], (form) => form.password !== form.email),
);
n.refine(
  isForm,
  n.withMessage(
    // @ts-expect-error -- nor under a message
    n.acrossKeys(['password'], (form) => form.password !== form.email),
    'No',
  ),
);
c.pipe(
  toForm,
  // @ts-expect-error -- `to` is not named
  n.acrossKeys(['from'], ({ from, to }) => from < to),
);
n.refine(
  isForm,
  // @ts-expect-error -- the form has no such key
  n.acrossKeys(['pasword'], () => true),
);
// @ts-expect-error -- the rule reads a key that is not named
n.acrossKeys(['a'], (value: { a: number; b: number }) => value.a < value.b);
