import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, RefinedMembers } from '../../core/guard.js';
import { DEFAULT_MAX_DEPTH, descend } from '../../core/internal/recursion.js';
import type { JsonValue } from '../../core/value-types.js';
import { arrayForm, isArrayWhere } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isPlainObject } from './is-plain-object.js';

const holdsJson = (value: unknown): boolean =>
  isArrayWhere(isPlainObject(value) ? Object.values(value) : value, isJsonValue);

/**
 * A value that JSON can hold: finite numbers, strings, booleans, `null`, and arrays and plain
 * objects of them, with no cycle and at most 1,000 levels.
 *
 * @example
 * isJsonValue({ a: [1, null] }); // => true
 * isJsonValue({ a: undefined }); // => false
 */
export const isJsonValue: Guard<RefinedMembers<JsonValue, 'json'>> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object'
      ? value === null || descend(value, holdsJson, DEFAULT_MAX_DEPTH, false)
      : typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value),
  'JSON value',
);

export const assertIsJsonValue: Assertion<RefinedMembers<JsonValue, 'json'>> =
  /* @__PURE__ */ assertionOf(isJsonValue);

export const areJsonValues: ArrayGuard<RefinedMembers<JsonValue, 'json'>> =
  /* @__PURE__ */ arrayForm(isJsonValue);
