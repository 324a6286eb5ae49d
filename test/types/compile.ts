import { isArray, isNumber, isString, objectOf, optional } from 'narrowly';
import { compile } from 'narrowly/compile';
import { a, proved, typeOf } from './exact.js';

typeOf(proved(objectOf({ id: compile(isNumber), nick: compile(optional(isString)) }))).is<{
  id: number;
  nick?: string | undefined;
}>();
typeOf(proved(compile(objectOf({ id: isNumber })))).is<{ id: number }>();

const list = a<string | readonly Date[]>();
const isList = compile(isArray);
if (isList(list)) typeOf(list).is<readonly Date[]>();
