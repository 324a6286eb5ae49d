import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => WeakMap.prototype.has.call(value, value);

/**
 * A `WeakMap`.
 *
 * @example
 * isWeakMap(new WeakMap()); // => true
 * isWeakMap(new Map()); // => false
 */
export const isWeakMap: Guard<WeakMap<object, unknown>> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof WeakMap || hasBrand(value, 'WeakMap', probe)),
  'WeakMap',
);

export const assertIsWeakMap: Assertion<WeakMap<object, unknown>> =
  /* @__PURE__ */ assertionOf(isWeakMap);

export const areWeakMaps: ArrayGuard<WeakMap<object, unknown>> =
  /* @__PURE__ */ arrayForm(isWeakMap);
