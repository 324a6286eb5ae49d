import type { Input } from './protocol.js';

export interface Example extends Input {
  readonly title: string;
}

export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    title: 'An object',
    code: `import {
  arrayOf, isEmail, isInteger, isString,
  literal, objectOf, optional,
} from 'narrowly';

const isUser = objectOf({
  id: isInteger,
  email: isEmail,
  role: literal('admin', 'member'),
  tags: arrayOf(isString),
  nick: optional(isString),
});`,
    json: `{
  "id": 7,
  "email": "ops@example.org",
  "role": "owner",
  "tags": ["new", 2]
}`,
  },
  {
    title: 'Rules',
    code: `const isPassword = refine(
  isString,
  withMessage(minLength(12), 'Use at least 12 characters'),
);

const isSignUp = refine(
  objectOf({
    email: isInternetEmail,
    password: isPassword,
    confirm: isPassword,
  }),
  withMessage(
    acrossKeys(
      ['password', 'confirm'],
      ({ password, confirm }) => password === confirm,
    ),
    'The passwords differ',
  ),
);`,
    json: `{
  "email": "ops@example",
  "password": "plum tree at noon",
  "confirm": "plum tree at moon"
}`,
  },
  {
    title: 'A tagged union',
    code: `const isClick = objectOf({
  type: literal('click'),
  at: tupleOf([isNumber, isNumber]),
});

const isKey = objectOf({
  type: literal('key'),
  key: isNonEmptyString,
  repeat: optional(isBoolean),
});

export const areEvents = arrayOf(isUnion(isClick, isKey));`,
    json: `[
  { "type": "click", "at": [120, 48] },
  { "type": "key", "key": "Enter" },
  { "type": "key", "key": "a", "repeat": true }
]`,
  },
  {
    title: 'Recursion',
    code: `interface Folder {
  name: string;
  folders: Folder[];
}

const isFolder: Guard<Folder> = named(
  objectOf({
    name: isString,
    folders: arrayOf(lazy(() => isFolder)),
  }),
  'Folder',
);`,
    json: `{
  "name": "src",
  "folders": [
    { "name": "core", "folders": [] },
    { "name": "rules", "folders": [{ "name": 7, "folders": [] }] }
  ]
}`,
  },
  {
    title: 'A converter',
    code: `import { isEmail } from 'narrowly';
import {
  lowerCased, pipe, splitBy, toDate,
  toInteger, toObjectOf, trimmed, withDefault,
} from 'narrowly/convert';

const toBooking = toObjectOf({
  email: pipe(trimmed, lowerCased, isEmail),
  arrival: toDate,
  guests: withDefault(toInteger, 1),
  rooms: splitBy(',', toInteger),
});`,
    json: `{
  "email": " Ops@Example.org ",
  "arrival": "2030-03-05",
  "rooms": "12, 14",
  "admin": true
}`,
  },
  {
    title: 'An async check',
    code: `async function isFree(name: string) {
  await new Promise((done) => setTimeout(done, 100));
  return name !== 'root';
}

const toSignUp = toObjectOf({
  name: pipe(
    trimmed,
    minLength(3),
    withMessage(checkAsync(isFree), 'This name is taken'),
  ),
  age: pipe(toInteger, atLeast(13)),
});`,
    json: `{
  "name": " root ",
  "age": "12"
}`,
  },
  {
    title: 'A type as text',
    code: `import { guardFrom } from 'narrowly/type-text';

const isOrder = guardFrom(\`{
  id: string;
  status: 'open' | 'paid';
  lines: { sku: string; quantity: number }[];
  note?: string | null;
}\`);`,
    json: `{
  "id": "A-1042",
  "status": "paid",
  "lines": [{ "sku": "tea", "quantity": 2 }]
}`,
  },
];
