// A name below wins over the root's.
export * from '../../index.js';
export {
  areArrays,
  areBigInts,
  areBooleans,
  areBuffers,
  areDates,
  areErrors,
  areFalse,
  areFilledArrays,
  areFinite,
  areFloats,
  areFunctions,
  areIntegers,
  areMaps,
  areNaNs,
  areNull,
  areNullOrUndefined,
  areNumbers,
  areObjects,
  arePlainObjects,
  arePrimitives,
  arePromises,
  areRegExes,
  areSets,
  areStreams,
  areStrings,
  areSymbols,
  areTrue,
  areUndefined,
  areValidDates,
  areWeakMaps,
  areWeakSets,
} from './array-forms.js';
export { areEqual, isEqual } from './equal.js';
export {
  assertIsInteger,
  assertIsNumber,
  assertIsPlainObject,
  isFilledArray,
  isInteger,
  isNullOrUndefined,
  isNumber,
  isPlainObject,
  isRegEx,
} from './predicates.js';
export { assertIsStream, isStream } from './stream.js';
export { areOfType, areOneOfType, getTypeOf, isOfType, isOneOfType } from './type-names.js';
export type { DataType, NonPrimitive, NumericType, Primitive } from './type-names.js';
