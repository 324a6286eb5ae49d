import type { FamilyAssertion } from '../../core/assertion.js';
import type { ArrayGuard, FamilyGuard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => Map.prototype.has.call(value, 0);

/**
 * A `Map`.
 *
 * @example
 * isMap(new Map()); // => true
 * isMap(new WeakMap()); // => false
 */
export const isMap: FamilyGuard<
  Map<unknown, unknown>,
  ReadonlyMap<unknown, unknown>
> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Map || hasBrand(value, 'Map', probe)),
  'Map',
);

export const assertIsMap: FamilyAssertion<
  Map<unknown, unknown>,
  ReadonlyMap<unknown, unknown>
> = /* @__PURE__ */ assertionOf(isMap);

export const areMaps: ArrayGuard<Map<unknown, unknown>> = /* @__PURE__ */ arrayForm(isMap);
