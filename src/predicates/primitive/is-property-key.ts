import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A string, a number or a symbol.
 *
 * @example
 * isPropertyKey(0); // => true
 * isPropertyKey(null); // => false
 */
export const isPropertyKey: Guard<PropertyKey> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol',
  'property key',
);

export const assertIsPropertyKey: Assertion<PropertyKey> =
  /* @__PURE__ */ assertionOf(isPropertyKey);

export const arePropertyKeys: ArrayGuard<PropertyKey> = /* @__PURE__ */ arrayForm(isPropertyKey);
