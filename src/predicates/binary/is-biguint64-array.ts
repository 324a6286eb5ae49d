import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `BigUint64Array`.
 *
 * @example
 * isBigUint64Array(new BigUint64Array(1)); // => true
 */
export const isBigUint64Array: Guard<BigUint64Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof BigUint64Array || typedArrayName(value) === 'BigUint64Array',
  'BigUint64Array',
);

export const assertIsBigUint64Array: Assertion<BigUint64Array> =
  /* @__PURE__ */ assertionOf(isBigUint64Array);

export const areBigUint64Arrays: ArrayGuard<BigUint64Array> =
  /* @__PURE__ */ arrayForm(isBigUint64Array);
