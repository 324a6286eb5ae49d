import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isRecord } from './is-record.js';

/**
 * A record with at least one own enumerable string key. A filled `Map` or array is not one.
 *
 * @example
 * isNonEmptyObject({ a: undefined }); // => true
 * isNonEmptyObject([1]); // => false
 */
export const isNonEmptyObject: Refinement<Record<string, unknown>> = /* @__PURE__ */ leaf(
  (value) => isRecord(value) && Object.keys(value).length > 0,
  'non-empty object',
);

export const assertIsNonEmptyObject: ObjectAssertion<Record<string, unknown>> =
  /* @__PURE__ */ assertionOf(isNonEmptyObject);

export const areNonEmptyObjects: Refinement<Record<string, unknown>[]> =
  /* @__PURE__ */ arrayForm(isNonEmptyObject);
