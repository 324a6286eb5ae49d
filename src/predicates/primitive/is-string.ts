import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { Mask } from '../../core/internal/mask.js';
import { withNode } from '../../core/internal/node.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';

/**
 * A string. A boxed `String` is not one.
 *
 * @example
 * isString('text'); // => true
 * isString(new String('text')); // => false
 */
export const isString: Guard<string> = /* @__PURE__ */ withNode(
  (value) => typeof value === 'string',
  { kind: 'type', name: 'string', mask: Mask.String },
);

export const assertIsString: Assertion<string> = /* @__PURE__ */ assertionOf(isString);

// A loop of its own lets the engine inline the check.
export const areStrings: ArrayGuard<string> = /* @__PURE__ */ arrayForm(isString, (value) => {
  if (!Array.isArray(value)) return false;
  for (let index = 0; index < value.length; index++) {
    if (typeof value[index] !== 'string') return false;
  }
  return true;
});
