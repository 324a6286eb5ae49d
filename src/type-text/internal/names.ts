import { arrayOf } from '../../composers/array-of.js';
import { isUnion } from '../../composers/is-union.js';
import { literal } from '../../composers/literal.js';
import { mapOf } from '../../composers/map-of.js';
import { setOf } from '../../composers/set-of.js';
import { isFunction } from '../../predicates/function/is-function.js';
import { isDate } from '../../predicates/object/is-date.js';
import { isObject } from '../../predicates/object/is-object.js';
import { isBigInt } from '../../predicates/primitive/is-bigint.js';
import { isBoolean } from '../../predicates/primitive/is-boolean.js';
import { isNever } from '../../predicates/primitive/is-never.js';
import { isNull } from '../../predicates/primitive/is-null.js';
import { isNumber } from '../../predicates/primitive/is-number.js';
import { isString } from '../../predicates/primitive/is-string.js';
import { isSymbol } from '../../predicates/primitive/is-symbol.js';
import { isUndefined } from '../../predicates/primitive/is-undefined.js';
import { isUnknown } from '../../predicates/primitive/is-unknown.js';
import type { TypeTextOptions } from '../options.js';
import type { Any } from './any.js';
import { partialOf, recordFor } from './records.js';

/** A generic type. It gives nothing for arguments that do not fit. */
type Generic = (...types: Any[]) => Any | false;

export function builtInNames({ strict, casualBoolean }: TypeTextOptions): {
  types: Record<string, Any>;
  generics: Record<string, Generic>;
} {
  return {
    types: {
      string: isString,
      number: isNumber,
      bigint: isBigInt,
      symbol: isSymbol,
      null: isNull,
      undefined: isUndefined,
      void: isUndefined,
      unknown: isUnknown,
      any: isUnknown,
      never: isNever,
      object: isUnion(isObject, isFunction),
      Function: isFunction,
      Date: isDate,
      boolean: casualBoolean ? literal(true, false, 1, 0) : isBoolean,
      true: literal(true, casualBoolean ? 1 : true),
      false: literal(false, casualBoolean ? 0 : false),
    },
    generics: {
      Array: arrayOf,
      ReadonlyArray: arrayOf,
      Set: setOf,
      ReadonlySet: setOf,
      Map: mapOf,
      ReadonlyMap: mapOf,
      Readonly: (type) => type,
      Record: (key, item) => recordFor(key, item, strict ? isNever : undefined),
      Partial: partialOf,
    },
  };
}
