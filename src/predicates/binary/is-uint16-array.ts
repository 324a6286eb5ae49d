import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `Uint16Array`.
 *
 * @example
 * isUint16Array(new Uint16Array(1)); // => true
 */
export const isUint16Array: Guard<Uint16Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof Uint16Array || typedArrayName(value) === 'Uint16Array',
  'Uint16Array',
);

export const assertIsUint16Array: Assertion<Uint16Array> =
  /* @__PURE__ */ assertionOf(isUint16Array);

export const areUint16Arrays: ArrayGuard<Uint16Array> = /* @__PURE__ */ arrayForm(isUint16Array);
