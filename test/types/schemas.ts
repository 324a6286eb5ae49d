import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { proved, typeOf } from './exact.js';

// `described` keeps the type of a guard, a rule or a converter.
typeOf(n.described(n.isEmail, 'An address')).is<typeof n.isEmail>();
typeOf(n.described(c.toInteger, { examples: [1] })).is<typeof c.toInteger>();
const isUser = n.objectOf({
  nick: n.described(n.optional(n.isString), 'A nickname'),
  age: n.refine(n.isNumber, n.described(n.atLeast(0), 'Not negative')),
  slug: n.refine(
    n.isString,
    n.described((text) => text.toLowerCase() === text, { jsonSchema: {} }),
  ),
});
typeOf(proved(isUser)).is<{ nick?: string | undefined; age: number; slug: string }>();
// @ts-expect-error the rule is still one for numbers
n.refine(n.isString, n.described(n.atLeast(0), 'Not negative'));
// @ts-expect-error other keywords go under jsonSchema
n.described(n.isString, { format: 'uri' });
// @ts-expect-error a shape is no guard
n.described({ a: n.isString }, 'A shape');

const toQuery = c.toObjectOf({ page: n.described(c.withDefault(c.toInteger, 1), 'A page') });
n.toJsonSchema(toQuery, { target: 'openapi-3.0', io: 'output', named: 'components' });
// @ts-expect-error there is no such side
n.toJsonSchema(toQuery, { io: 'both' });

const adapter = c.toStandardJsonConverter(toQuery, { unsupported: 'open', maxIssues: 1 });
const page: number | undefined = adapter['~standard'].types?.output.page;
const user: n.StandardJsonSchema<n.Infer<typeof isUser>> = n.toStandardJsonSchema(isUser, {
  unsupported: 'open',
});
