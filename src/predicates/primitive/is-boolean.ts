import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { Mask } from '../../core/internal/mask.js';
import { withNode } from '../../core/internal/node.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';

/**
 * `true` or `false`.
 *
 * @example
 * isBoolean(false); // => true
 * isBoolean(0); // => false
 */
export const isBoolean: Guard<boolean> = /* @__PURE__ */ withNode(
  (value) => value === true || value === false,
  { kind: 'type', name: 'boolean', mask: Mask.Boolean },
);

export const assertIsBoolean: Assertion<boolean> = /* @__PURE__ */ assertionOf(isBoolean);

export const areBooleans: ArrayGuard<boolean> = /* @__PURE__ */ arrayForm(isBoolean);
