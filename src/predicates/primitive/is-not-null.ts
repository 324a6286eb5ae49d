import type { AssertionOptions } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Anything but `null`, so `undefined` passes.
 *
 * @example
 * isNotNull(undefined); // => true
 * isNotNull(null); // => false
 */
export const isNotNull: <V>(value: V) => value is V & (NonNullable<unknown> | undefined) =
  /* @__PURE__ */ leaf((value) => value !== null, 'non-null value');

export const assertIsNotNull: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is V & (NonNullable<unknown> | undefined) =
  /* @__PURE__ */ assertionOf(isNotNull);

export const areNotNull: ArrayGuard<NonNullable<unknown> | undefined> =
  /* @__PURE__ */ arrayForm(isNotNull);
