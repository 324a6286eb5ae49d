import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import type { WeakRefLike } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { globalNamed, hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown =>
  (globalNamed('WeakRef')?.prototype as WeakRefLike).deref.call(value);

/**
 * A `WeakRef`. Always false where the global is missing.
 *
 * @example
 * isWeakRef(new WeakRef({})); // => true
 * isWeakRef({ deref() {} }); // => false
 */
export const isWeakRef: Guard<WeakRefLike> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  const type = globalNamed('WeakRef');
  return !!type && (value instanceof type || hasBrand(value, 'WeakRef', probe));
}, 'WeakRef');

export const assertIsWeakRef: Assertion<WeakRefLike> = /* @__PURE__ */ assertionOf(isWeakRef);

export const areWeakRefs: ArrayGuard<WeakRefLike> = /* @__PURE__ */ arrayForm(isWeakRef);
