import type { PredicateName } from '../../core/internal/predicate-name.js';
import type { PlainPhrase } from './problem.js';

/** These ask for what nobody can type, and get the phrase `invalid`. As a type, they weigh nothing. */
type ForPrograms =
  | `${'Big' | ''}${'Int' | 'Uint' | 'Float'}${number}Array`
  | `${'BigInt' | 'Boolean' | 'Number' | 'String' | 'Symbol' | 'arguments' | 'plain' | 'thenable'} object`
  | `${'async ' | ''}${'function' | 'generator' | 'generator function' | 'iterable'}`
  | `${'Map' | 'Set'}${' iterator' | ''}`
  | `Weak${'Map' | 'Ref' | 'Set'}`
  | 'ArrayBuffer'
  | 'ArrayBuffer or SharedArrayBuffer'
  | 'ArrayBuffer view'
  | 'boxed primitive'
  | 'class'
  | 'DataView'
  | 'Element'
  | 'Error'
  | 'FormData'
  | 'GuardError'
  | 'iterator'
  | 'JSON value'
  | 'NaN'
  | 'native Error'
  | 'object'
  | 'object or function'
  | 'ordinary function'
  | 'primitive'
  | 'Promise'
  | 'property key'
  | 'record'
  | 'RegExp'
  | 'SharedArrayBuffer'
  | 'stream'
  | 'symbol'
  | 'thenable'
  | 'typed array'
  | 'Uint8ClampedArray'
  | 'unknown'
  | 'URL object'
  | 'URLSearchParams';

/** The phrase for each predicate. The compiler asks for a new one here or in `ForPrograms`. */
export const PREDICATE_PHRASES: Record<Exclude<PredicateName, ForPrograms>, PlainPhrase> = {
  array: 'list',
  'array-like': 'list',
  'base64 string': 'base64',
  'base64url string': 'base64Url',
  bigint: 'wholeNumber',
  'blank string': 'empty',
  Blob: 'file',
  boolean: 'yesOrNo',
  'boolean string': 'yesOrNo',
  Buffer: 'file',
  'CIDR block': 'cidr',
  Date: 'date',
  'defined value': 'required',
  'E.164 phone number': 'phone',
  'email address': 'email',
  'empty array': 'empty',
  'empty object': 'empty',
  'empty string': 'empty',
  'empty value': 'empty',
  false: 'unchecked',
  'falsy value': 'empty',
  File: 'file',
  'finite number': 'number',
  GUID: 'uuid',
  hostname: 'hostname',
  'HTTP URL': 'url',
  IBAN: 'iban',
  integer: 'wholeNumber',
  'internet email address': 'email',
  'internet URL': 'url',
  'IPv4 address': 'ipv4',
  'IPv6 address': 'ipv6',
  'ISO date': 'date',
  'ISO date-time': 'dateTime',
  'ISO duration': 'duration',
  'ISO time': 'time',
  'JSON string': 'json',
  'local time': 'time',
  'MAC address': 'macAddress',
  'negative bigint': 'negative',
  'negative number': 'negative',
  never: 'unknownField',
  'non-blank string': 'required',
  'non-empty array': 'required',
  'non-empty Map': 'required',
  'non-empty object': 'required',
  'non-empty Set': 'required',
  'non-empty string': 'required',
  'non-negative number': 'nonNegative',
  'non-null value': 'required',
  'non-nullish value': 'required',
  'non-zero number': 'nonZero',
  null: 'empty',
  'null or undefined': 'empty',
  number: 'number',
  'number with a fraction': 'fraction',
  'numeric string': 'number',
  'positive bigint': 'positiveWholeNumber',
  'positive integer': 'positiveWholeNumber',
  'positive number': 'positive',
  'safe integer': 'wholeNumber',
  string: 'text',
  true: 'checked',
  'truthy value': 'required',
  ULID: 'ulid',
  undefined: 'empty',
  URL: 'url',
  UUID: 'uuid',
  'valid Date': 'date',
  'valid number': 'number',
};
