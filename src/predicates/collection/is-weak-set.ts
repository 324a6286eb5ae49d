import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => WeakSet.prototype.has.call(value, value);

/**
 * A `WeakSet`.
 *
 * @example
 * isWeakSet(new WeakSet()); // => true
 * isWeakSet(new Set()); // => false
 */
export const isWeakSet: Guard<WeakSet<object>> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof WeakSet || hasBrand(value, 'WeakSet', probe)),
  'WeakSet',
);

export const assertIsWeakSet: Assertion<WeakSet<object>> = /* @__PURE__ */ assertionOf(isWeakSet);

export const areWeakSets: ArrayGuard<WeakSet<object>> = /* @__PURE__ */ arrayForm(isWeakSet);
