import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * `false` itself, not any falsy value.
 *
 * @example
 * isFalse(false); // => true
 * isFalse(0); // => false
 */
export const isFalse: Guard<false> = /* @__PURE__ */ leaf((value) => value === false, 'false');

export const assertIsFalse: Assertion<false> = /* @__PURE__ */ assertionOf(isFalse);

export const areFalse: ArrayGuard<false> = /* @__PURE__ */ arrayForm(isFalse);
