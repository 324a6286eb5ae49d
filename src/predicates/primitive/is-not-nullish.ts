import type { AssertionOptions } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Anything but `null` and `undefined`.
 *
 * @example
 * isNotNullish(0); // => true
 * isNotNullish(null); // => false
 */
export const isNotNullish: <V>(value: V) => value is NonNullable<V> = /* @__PURE__ */ leaf(
  (value) => value !== null && value !== undefined,
  'non-nullish value',
);

export const assertIsNotNullish: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is NonNullable<V> = /* @__PURE__ */ assertionOf(isNotNullish);

export const areNotNullish: ArrayGuard<NonNullable<unknown>> =
  /* @__PURE__ */ arrayForm(isNotNullish);
