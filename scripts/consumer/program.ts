// Uses every entry. It has to stay valid as TypeScript and as JavaScript.
import { arrayOf, explain, isInteger, isString, objectOf } from 'narrowly';
import { type } from 'narrowly/as-object';
import { isNumber } from 'narrowly/compat/type-check';
import { isArray } from 'narrowly/compat/type-predicates';
import { compile } from 'narrowly/compile';
import { checked } from 'narrowly/contracts';
import { convert, toInteger } from 'narrowly/convert';
import 'narrowly/register-global';
import { specialize } from 'narrowly/specialize';
import { guardFrom } from 'narrowly/type-text';

const isUser = objectOf({ id: isInteger, tags: arrayOf(isString) });
const user = [JSON.parse('{"id":1,"tags":["a"]}'), null].find(isUser);

const answers = [
  user?.tags.join() === 'a',
  compile(isUser)(user) && Array(2000).fill(user).every(specialize(isUser)),
  guardFrom('{ id: number }')(user),
  convert(' 1 ', toInteger).toFixed() === '1',
  checked(Math.abs, { args: [isInteger] })(-1) === 1,
  type.isPlainObject(user) && type.isUrl('https://example.com'),
  Narrowly.isUint8Array(new Uint8Array()) && isDate(new Date()),
  isArray(['a'], { valueValidator: isString }) && !isNumber(NaN),
];
console.log(`${explain({ id: 1, tags: [1] }, isUser)[0]?.message}|${answers.join()}`);
