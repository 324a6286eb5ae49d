import type { Check } from '../../core/internal/node.js';
import { isArray } from '../collection/is-array.js';
import { isArrayBuffer } from '../binary/is-array-buffer.js';
import { isBuffer } from '../binary/is-buffer.js';
import { isDataView } from '../binary/is-data-view.js';
import { isSharedArrayBuffer } from '../binary/is-shared-array-buffer.js';
import { isTypedArray } from '../binary/is-typed-array.js';
import { isMap } from '../collection/is-map.js';
import { isSet } from '../collection/is-set.js';
import { isWeakMap } from '../collection/is-weak-map.js';
import { isWeakRef } from '../collection/is-weak-ref.js';
import { isWeakSet } from '../collection/is-weak-set.js';
import { isDate } from '../object/is-date.js';
import { isError } from '../object/is-error.js';
import { isPromise } from '../object/is-promise.js';
import { isRegExp } from '../object/is-regexp.js';
import { isStream } from '../object/is-stream.js';
import type { DataType } from '../type/data-type.js';

/** The first match names an object, so a `Buffer` comes before the typed arrays. */
export const OBJECT_TYPES: readonly (readonly [DataType, Check])[] = [
  ['array', isArray],
  ['date', isDate],
  ['regExp', isRegExp],
  ['error', isError],
  ['promise', isPromise],
  ['map', isMap],
  ['set', isSet],
  ['weakMap', isWeakMap],
  ['weakSet', isWeakSet],
  ['weakRef', isWeakRef],
  ['buffer', isBuffer],
  ['typedArray', isTypedArray],
  ['dataView', isDataView],
  ['arrayBuffer', isArrayBuffer],
  ['sharedArrayBuffer', isSharedArrayBuffer],
  ['stream', isStream],
];
