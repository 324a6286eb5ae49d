import {
  atLeast,
  isEmail,
  isIntersection,
  isString,
  literal,
  matches,
  minLength,
  objectOf,
  refine,
  toStandardSchema,
  withMessage,
  withPath,
} from 'narrowly';
import {
  lowerCased,
  pipe,
  toInteger,
  toObjectOf,
  toStandardConverter,
  trimmed,
} from 'narrowly/convert';

const fields = {
  password: refine(
    isString,
    withMessage(minLength(8), 'Use 8 characters'),
    withMessage(matches(/\d/), 'Add a digit'),
    withMessage(matches(/[A-Z]/), 'Add a capital'),
  ),
  confirm: isString,
  terms: withMessage(literal(true), 'Accept the terms'),
};

const passwordsMatch = refine(
  objectOf({ password: isString, confirm: isString }),
  withPath(
    withMessage(({ password, confirm }) => password === confirm, 'The passwords differ'),
    ['confirm'],
  ),
);

export const checked = toStandardSchema(
  isIntersection(
    objectOf({ email: withMessage(isEmail, 'Enter an email'), ...fields }),
    passwordsMatch,
  ),
  { allRules: true },
);

export const converted = toStandardConverter(
  pipe(
    toObjectOf({
      email: withMessage(pipe(trimmed, lowerCased, isEmail), 'Enter an email'),
      age: pipe(withMessage(toInteger, 'Enter your age'), withMessage(atLeast(18), 'Adults only')),
      ...fields,
    }),
    passwordsMatch,
  ),
  { allRules: true },
);
