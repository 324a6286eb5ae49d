import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { tagOf } from '../internal/tag.js';

/**
 * An object, from any realm, whose prototype is `null` or has none itself. `Math`, `JSON` and
 * `arguments` are not plain.
 *
 * @example
 * isPlainObject({ constructor: 7 }); // => true
 * isPlainObject(new (class {})()); // => false
 */
export const isPlainObject: Refinement<Record<string, unknown>> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype ||
      prototype === null ||
      Object.getPrototypeOf(prototype) === null) &&
    tagOf(value) === '[object Object]'
  );
}, 'plain object');

export const assertIsPlainObject: ObjectAssertion<Record<string, unknown>> =
  /* @__PURE__ */ assertionOf(isPlainObject);

export const arePlainObjects: Refinement<Record<string, unknown>[]> =
  /* @__PURE__ */ arrayForm(isPlainObject);
