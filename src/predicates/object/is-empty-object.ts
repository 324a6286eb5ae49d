import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isRecord } from './is-record.js';

/**
 * A record with no own enumerable string key. An empty `Map` or array is not one.
 *
 * @example
 * isEmptyObject({}); // => true
 * isEmptyObject(new Map()); // => false
 */
export const isEmptyObject: Refinement<Record<string, never>> = /* @__PURE__ */ leaf(
  (value) => isRecord(value) && Object.keys(value).length === 0,
  'empty object',
);

export const assertIsEmptyObject: ObjectAssertion<Record<string, never>> =
  /* @__PURE__ */ assertionOf(isEmptyObject);

export const areEmptyObjects: Refinement<Record<string, never>[]> =
  /* @__PURE__ */ arrayForm(isEmptyObject);
