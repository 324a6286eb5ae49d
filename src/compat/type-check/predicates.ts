// The predicates that answer differently from the root's, or go by another name.
export { isNonEmptyArray as isFilledArray } from '../../predicates/collection/is-non-empty-array.js';
export { isFinite as isNumber } from '../../predicates/number/is-finite.js';
export { isSafeInteger as isInteger } from '../../predicates/number/is-safe-integer.js';
export { isRecord as isPlainObject } from '../../predicates/object/is-record.js';
export { isRegExp as isRegEx } from '../../predicates/object/is-regexp.js';
export { isNullish as isNullOrUndefined } from '../../predicates/primitive/is-nullish.js';

// So that an assertion agrees with the predicate of its name.
export { assertIsFinite as assertIsNumber } from '../../predicates/number/is-finite.js';
export { assertIsSafeInteger as assertIsInteger } from '../../predicates/number/is-safe-integer.js';
export { assertIsRecord as assertIsPlainObject } from '../../predicates/object/is-record.js';
