import type { Predicate } from '../../vocabulary.js';
import { quoted } from '../text.js';
import type { Context } from './context.js';
import type { HelperName } from './helpers.js';
import { allOf, anyOf, type Term } from './terms.js';

type Test = (v: string, context: Context) => Term;

const typeOf =
  (type: string): Test =>
  (v) =>
    `typeof ${v} === '${type}'`;

const by =
  (helper: HelperName, ...args: string[]): Test =>
  (v, context) =>
    context.call(helper, v, ...args);

const builtIn = (name: string, probe: string): Test =>
  by('fitsBuiltIn', quoted(name), quoted(probe));

const typedArray = (name: string): Test => by('fitsTypedArray', quoted(name));

/** A format is too much code to write out, and follows its standard as narrowly is updated. */
const imported =
  (predicate: Predicate): Test =>
  (v, { names }) =>
    `${names.of({ file: 'narrowly', path: [predicate] }, 'value')}(${v})`;

const objectWith =
  (method: string): Test =>
  (v, context) =>
    allOf([`Object(${v}) === ${v}`, context.call('hasMethod', v, method)]);

/** The condition that each predicate stands for. */
export const PREDICATES: Readonly<Record<Predicate, Test>> = {
  isUnknown: () => 'true',
  isNever: () => 'false',
  isString: typeOf('string'),
  isNumber: typeOf('number'),
  isBoolean: typeOf('boolean'),
  isBigInt: typeOf('bigint'),
  isSymbol: typeOf('symbol'),
  isFunction: typeOf('function'),
  isNull: (v) => `${v} === null`,
  isUndefined: (v) => `${v} === undefined`,
  isNotNullish: (v) => allOf([`${v} !== null`, `${v} !== undefined`]),
  isObject: (v) => allOf([`typeof ${v} === 'object'`, `${v} !== null`]),
  isInteger: (v) => `Number.isInteger(${v})`,
  // Only keys meet this one, and only arrays the next two.
  isNumericString: by('fitsNumeric'),
  uniqueItems: (v) => `new Set(${v}).size === ${v}.length`,
  deepUniqueItems: by('hasNoRepeat'),

  isDate: builtIn('Date', 'getTime'),
  isRegExp: builtIn('RegExp', 'source'),
  isWeakMap: builtIn('WeakMap', 'has'),
  isWeakSet: builtIn('WeakSet', 'has'),
  isWeakRef: builtIn('WeakRef', 'deref'),
  isStringObject: builtIn('String', 'valueOf'),
  isNumberObject: builtIn('Number', 'valueOf'),
  isBooleanObject: builtIn('Boolean', 'valueOf'),
  isBigIntObject: builtIn('BigInt', 'valueOf'),
  isSymbolObject: builtIn('Symbol', 'valueOf'),
  isError: by('fitsError'),
  isPromise: by('fitsPromise'),
  isPromiseLike: objectWith("'then'"),
  isIterable: (v, context) =>
    anyOf([`typeof ${v} === 'string'`, objectWith('Symbol.iterator')(v, context)]),
  isAsyncIterable: by('hasMethod', 'Symbol.asyncIterator'),
  isIterator: by('fitsIterator'),
  isGenerator: by('fitsGenerator', "'Generator'"),
  isAsyncGenerator: by('fitsGenerator', "'AsyncGenerator'"),

  isArrayBuffer: builtIn('ArrayBuffer', 'byteLength'),
  isSharedArrayBuffer: builtIn('SharedArrayBuffer', 'byteLength'),
  isArrayBufferView: by('fitsView'),
  isDataView: by('fitsDataView'),
  isBuffer: by('fitsBuffer'),
  isInt8Array: typedArray('Int8Array'),
  isInt16Array: typedArray('Int16Array'),
  isInt32Array: typedArray('Int32Array'),
  isUint8Array: typedArray('Uint8Array'),
  isUint8ClampedArray: typedArray('Uint8ClampedArray'),
  isUint16Array: typedArray('Uint16Array'),
  isUint32Array: typedArray('Uint32Array'),
  isFloat16Array: typedArray('Float16Array'),
  isFloat32Array: typedArray('Float32Array'),
  isFloat64Array: typedArray('Float64Array'),
  isBigInt64Array: typedArray('BigInt64Array'),
  isBigUint64Array: typedArray('BigUint64Array'),

  isEmail: imported('isEmail'),
  isUrl: imported('isUrl'),
  isHttpUrl: imported('isHttpUrl'),
  isUuid: imported('isUuid'),
  isIsoDate: imported('isIsoDate'),
  isIsoTime: imported('isIsoTime'),
  isIsoDateTime: imported('isIsoDateTime'),
  isIpv4: imported('isIpv4'),
  isIpv6: imported('isIpv6'),
  isBase64: imported('isBase64'),
};
