import type { AssertionOptions } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Anything but `undefined`, so `null` passes.
 *
 * @example
 * isDefined(null); // => true
 * isDefined(undefined); // => false
 */
export const isDefined: <V>(value: V) => value is V & (NonNullable<unknown> | null) =
  /* @__PURE__ */ leaf((value) => value !== undefined, 'defined value');

export const assertIsDefined: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is V & (NonNullable<unknown> | null) = /* @__PURE__ */ assertionOf(isDefined);

export const areDefined: ArrayGuard<NonNullable<unknown> | null> =
  /* @__PURE__ */ arrayForm(isDefined);
