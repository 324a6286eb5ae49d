import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isObject: Guard<Refined<object, 'object'>> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'object' && value !== null,
  'object',
);

export const assertIsObject: Assertion<Refined<object, 'object'>> =
  /* @__PURE__ */ assertionOf(isObject);

export const areObjects: ArrayGuard<Refined<object, 'object'>> =
  /* @__PURE__ */ arrayForm(isObject);
