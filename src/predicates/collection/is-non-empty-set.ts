import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { membersOf } from '../../core/internal/members.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isSet } from './is-set.js';

/**
 * A `Set` with at least one member.
 *
 * @example
 * isNonEmptySet(new Set([undefined])); // => true
 * isNonEmptySet(new Set()); // => false
 */
export const isNonEmptySet: Refinement<Set<unknown>> = /* @__PURE__ */ leaf(
  (value) => isSet(value) && !!membersOf(value) && value.size > 0,
  'non-empty Set',
);

export const assertIsNonEmptySet: ObjectAssertion<Set<unknown>> =
  /* @__PURE__ */ assertionOf(isNonEmptySet);

export const areNonEmptySets: Refinement<Set<unknown>[]> = /* @__PURE__ */ arrayForm(isNonEmptySet);
