import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Anything. In a shape, its key must still be there.
 *
 * @example
 * isUnknown(undefined); // => true
 */
export const isUnknown: Guard<unknown> = /* @__PURE__ */ leaf(() => true, 'unknown');

export const assertIsUnknown: Assertion<unknown> = /* @__PURE__ */ assertionOf(isUnknown);

export const areUnknown: ArrayGuard<unknown> = /* @__PURE__ */ arrayForm(isUnknown);
