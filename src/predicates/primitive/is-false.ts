import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import type { Predicate } from '../../core/predicate.js';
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
export const isFalse: Predicate<false> = /* @__PURE__ */ leaf((value) => value === false, 'false');

export const assertIsFalse: Assertion<false> = /* @__PURE__ */ assertionOf(isFalse);

export const areFalse: ArrayGuard<false> = /* @__PURE__ */ arrayForm(isFalse);
