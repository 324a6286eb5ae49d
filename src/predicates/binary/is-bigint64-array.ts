import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `BigInt64Array`.
 *
 * @example
 * isBigInt64Array(new BigInt64Array(1)); // => true
 */
export const isBigInt64Array: Guard<BigInt64Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof BigInt64Array || typedArrayName(value) === 'BigInt64Array',
  'BigInt64Array',
);

export const assertIsBigInt64Array: Assertion<BigInt64Array> =
  /* @__PURE__ */ assertionOf(isBigInt64Array);

export const areBigInt64Arrays: ArrayGuard<BigInt64Array> =
  /* @__PURE__ */ arrayForm(isBigInt64Array);
