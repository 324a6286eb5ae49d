import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { Mask } from '../../core/internal/mask.js';
import { withNode } from '../../core/internal/node.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';

/**
 * A number, as `typeof` has it: `NaN` and the infinities pass. `isFinite` refuses them.
 *
 * @example
 * isNumber(NaN); // => true
 * isNumber('1'); // => false
 */
export const isNumber: Guard<number> = /* @__PURE__ */ withNode(
  (value) => typeof value === 'number',
  { kind: 'type', name: 'number', mask: Mask.Number },
);

export const assertIsNumber: Assertion<number> = /* @__PURE__ */ assertionOf(isNumber);

// A loop of its own lets the engine inline the check.
export const areNumbers: ArrayGuard<number> = /* @__PURE__ */ arrayForm(isNumber, (value) => {
  if (!Array.isArray(value)) return false;
  for (let index = 0; index < value.length; index++) {
    if (typeof value[index] !== 'number') return false;
  }
  return true;
});
