import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A bigint.
 *
 * @example
 * isBigInt(1n); // => true
 * isBigInt(1); // => false
 */
export const isBigInt: Guard<bigint> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'bigint',
  'bigint',
);

export const assertIsBigInt: Assertion<bigint> = /* @__PURE__ */ assertionOf(isBigInt);

export const areBigInts: ArrayGuard<bigint> = /* @__PURE__ */ arrayForm(isBigInt);
