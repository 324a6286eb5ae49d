import type { FamilyAssertion } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * An array. Its items are `unknown`, and a readonly array stays readonly.
 *
 * @example
 * isArray([]); // => true
 * isArray({ length: 0 }); // => false
 */
export const isArray: ArrayGuard<unknown> = /* @__PURE__ */ leaf(
  (value) => Array.isArray(value),
  'array',
);

export const assertIsArray: FamilyAssertion<unknown[], readonly unknown[]> =
  /* @__PURE__ */ assertionOf(isArray);

export const areArrays: ArrayGuard<unknown[]> = /* @__PURE__ */ arrayForm(isArray);
