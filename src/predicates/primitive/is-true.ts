import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * `true` itself, not any truthy value.
 *
 * @example
 * isTrue(true); // => true
 * isTrue(1); // => false
 */
export const isTrue: Guard<true> = /* @__PURE__ */ leaf((value) => value === true, 'true');

export const assertIsTrue: Assertion<true> = /* @__PURE__ */ assertionOf(isTrue);

export const areTrue: ArrayGuard<true> = /* @__PURE__ */ arrayForm(isTrue);
