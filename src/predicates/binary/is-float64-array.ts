import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `Float64Array`.
 *
 * @example
 * isFloat64Array(new Float64Array(1)); // => true
 */
export const isFloat64Array: Guard<Float64Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof Float64Array || typedArrayName(value) === 'Float64Array',
  'Float64Array',
);

export const assertIsFloat64Array: Assertion<Float64Array> =
  /* @__PURE__ */ assertionOf(isFloat64Array);

export const areFloat64Arrays: ArrayGuard<Float64Array> = /* @__PURE__ */ arrayForm(isFloat64Array);
