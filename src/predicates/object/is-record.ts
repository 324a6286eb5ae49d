import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { tagOf } from '../internal/tag.js';

/**
 * An object tagged `Object`: a literal, a class instance or `process.env`, but no array, `Map` or
 * `Date`.
 *
 * @example
 * isRecord(new (class {})()); // => true
 * isRecord(new Map()); // => false
 */
export const isRecord: Refinement<Record<string, unknown>> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'object' && tagOf(value) === '[object Object]',
  'record',
);

export const assertIsRecord: ObjectAssertion<Record<string, unknown>> =
  /* @__PURE__ */ assertionOf(isRecord);

export const areRecords: Refinement<Record<string, unknown>[]> =
  /* @__PURE__ */ arrayForm(isRecord);
