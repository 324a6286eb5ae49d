import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import type { Predicate } from '../../core/predicate.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * `null`.
 *
 * @example
 * isNull(null); // => true
 * isNull(undefined); // => false
 */
export const isNull: Predicate<null> = /* @__PURE__ */ leaf((value) => value === null, 'null');

export const assertIsNull: Assertion<null> = /* @__PURE__ */ assertionOf(isNull);

export const areNull: ArrayGuard<null> = /* @__PURE__ */ arrayForm(isNull);
