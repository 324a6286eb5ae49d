import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { descendsFrom } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';
import { tagOf } from '../internal/tag.js';

/**
 * An error that an `Error` constructor made: no `DOMException`, proxy or object that only inherits
 * from `Error.prototype`.
 *
 * @example
 * isNativeError(new TypeError()); // => true
 * isNativeError(Object.create(Error.prototype)); // => false
 */
export const isNativeError: Refinement<Error> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  // A tag hides the one real check that every engine has, which leaves the prototype chain.
  return Symbol.toStringTag in value
    ? descendsFrom(value, 'Error') && !descendsFrom(value, 'DOMException')
    : tagOf(value) === '[object Error]';
}, 'native Error');

export const assertIsNativeError: Assertion<Error> = /* @__PURE__ */ assertionOf(isNativeError);

export const areNativeErrors: Refinement<Error[]> = /* @__PURE__ */ arrayForm(isNativeError);
