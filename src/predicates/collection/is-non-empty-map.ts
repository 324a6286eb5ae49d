import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { membersOf } from '../../core/internal/members.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isMap } from './is-map.js';

/**
 * A `Map` with at least one entry.
 *
 * @example
 * isNonEmptyMap(new Map([['a', 1]])); // => true
 * isNonEmptyMap(new Map()); // => false
 */
export const isNonEmptyMap: Refinement<Map<unknown, unknown>> = /* @__PURE__ */ leaf(
  (value) => isMap(value) && !!membersOf(value) && value.size > 0,
  'non-empty Map',
);

export const assertIsNonEmptyMap: ObjectAssertion<Map<unknown, unknown>> =
  /* @__PURE__ */ assertionOf(isNonEmptyMap);

export const areNonEmptyMaps: Refinement<Map<unknown, unknown>[]> =
  /* @__PURE__ */ arrayForm(isNonEmptyMap);
