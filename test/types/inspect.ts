import * as n from 'narrowly';
import { a, typeOf } from './exact.js';

const isUser = n.objectOf({ id: n.isNumber });
type User = { id: number };

const body = a<unknown>();
n.assertIs(body, isUser, { label: 'body', status: 400 });
typeOf(body).is<User>();
typeOf(n.parse(a<unknown>(), n.areStrings)).is<string[]>();
typeOf(n.parseAsync(a<unknown>(), isUser)).is<Promise<User>>();
typeOf([n.strip(0, isUser), n.warnUnless(0, isUser), n.sample(isUser)]).is<User[]>();

const result = n.validate(a<unknown>(), isUser);
if (result.ok) typeOf(result.value).is<User>();
else typeOf(result.issues).is<n.Issue[]>();
