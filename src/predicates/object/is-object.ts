import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import type { ObjectPredicate } from '../../core/predicate.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * An object, arrays included. Functions and `null` are refused.
 *
 * @example
 * isObject([]); // => true
 * isObject(() => 1); // => false
 */
export const isObject: ObjectPredicate = /* @__PURE__ */ leaf(
  (value) => typeof value === 'object' && value !== null,
  'object',
);

export const assertIsObject: Assertion<object> = /* @__PURE__ */ assertionOf(isObject);

export const areObjects: Refinement<object[]> = /* @__PURE__ */ arrayForm(isObject);
