import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import type { Predicate } from '../../core/predicate.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Nothing. In a shape, `exactOptional(isNever)` forbids a key.
 *
 * @example
 * isNever(undefined); // => false
 */
export const isNever: Predicate<never> = /* @__PURE__ */ leaf(() => false, 'never');

export const assertIsNever: Assertion<never> = /* @__PURE__ */ assertionOf(isNever);

export const areNever: ArrayGuard<never> = /* @__PURE__ */ arrayForm(isNever);
