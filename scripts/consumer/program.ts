// Uses every entry. It has to stay valid as TypeScript and as JavaScript.
import 'narrowly/specialize/register';
import 'narrowly/compile/register';
import { arrayOf, ensure, explain, isInteger, isString, objectOf, strip } from 'narrowly';
import { type } from 'narrowly/as-object';
import { isNumber } from 'narrowly/compat/type-check';
import { isArray } from 'narrowly/compat/type-predicates';
import { compile, compileConverter } from 'narrowly/compile';
import { checked } from 'narrowly/contracts';
import { convert, stripped, toInteger } from 'narrowly/convert';
import 'narrowly/filter';
import { english } from 'narrowly/messages';
import 'narrowly/register-global';
import { specialize, specializeConverter } from 'narrowly/specialize';
import { guardFrom } from 'narrowly/type-text';

const isUser = objectOf({ id: isInteger, tags: arrayOf(isString) });
const user = [JSON.parse('{"id":1,"tags":["a"]}'), null].find(isUser);
const padded = Array(2000).fill({ id: 1, tags: [], extra: true });
const toUsers = [compileConverter(stripped(isUser)), specializeConverter(stripped(isUser))];

const answers = [
  user?.tags.join() === 'a',
  compile(isUser)(user) && Array(2000).fill(user).every(specialize(isUser)),
  guardFrom('{ id: number }')(user),
  convert(' 1 ', toInteger).toFixed() === '1',
  checked(Math.abs, { args: [isInteger] })(-1) === 1,
  type.isPlainObject(user) && type.isUrl('https://example.com'),
  Narrowly.isUint8Array(new Uint8Array()) && isDate(new Date()),
  isArray(['a'], { valueValidator: isString }) && !isNumber(NaN),
  ensure(user, isUser).id === 1,
  explain({ tags: [] }, isUser, { message: english })[0]?.message === 'Required',
  toUsers.every((toUser) => padded.every((one) => !('extra' in convert(one, toUser)))),
  // The register entries export nothing, so a bundler that dropped them would leave no such key.
  '~narrowly' in globalThis && padded.every((one) => !('extra' in strip(one, isUser))),
];
console.log(`${explain({ id: 1, tags: [1] }, isUser)[0]?.message}|${answers.join()}`);
