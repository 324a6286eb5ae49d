import {
  isArray,
  isEmail,
  isNull,
  isNumber,
  isString,
  not,
  objectOf,
  optional,
  type Refinement,
} from 'narrowly';
import { compile, precompiled } from 'narrowly/compile';
import { specialize } from 'narrowly/specialize';
import { a, proved, typeOf } from './exact.js';

typeOf(proved(objectOf({ id: compile(isNumber), nick: compile(optional(isString)) }))).is<{
  id: number;
  nick?: string | undefined;
}>();
typeOf(proved(objectOf({ id: specialize(isNumber), nick: specialize(optional(isString)) }))).is<{
  id: number;
  nick?: string | undefined;
}>();
typeOf(proved(compile(objectOf({ id: isNumber })))).is<{ id: number }>();
typeOf(proved(specialize(objectOf({ id: isNumber })))).is<{ id: number }>();

const list = a<string | readonly Date[]>();
const isList = compile(isArray);
if (isList(list)) typeOf(list).is<readonly Date[]>();

// A `Refinement` stays one, and so does not empty the other branch.
typeOf(compile(isEmail)).is<Refinement<string>>();
typeOf(specialize(isEmail)).is<Refinement<string>>();
typeOf(precompiled(isEmail, () => true)).is<Refinement<string>>();

const contact = a<{ email: string } | number>();
const isContact = specialize(compile(objectOf({ email: isEmail })));
if (!isContact(contact)) typeOf(contact).is<{ email: string } | number>();

const text = a<string | null>();
const isThere = specialize(compile(not(isNull)));
if (isThere(text)) typeOf(text).is<string>();

// @ts-expect-error A rule or any other plain test is no guard.
specialize((value: unknown): boolean => !value);
