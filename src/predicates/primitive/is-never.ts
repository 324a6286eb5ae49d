import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Nothing. In a shape, `exactOptional(isNever)` forbids a key.
 *
 * @example
 * isNever(undefined); // => false
 */
export const isNever: Guard<never> = /* @__PURE__ */ leaf(() => false, 'never');

export const assertIsNever: Assertion<never> = /* @__PURE__ */ assertionOf(isNever);

export const areNever: ArrayGuard<never> = /* @__PURE__ */ arrayForm(isNever);
