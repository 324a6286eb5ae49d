import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

// The digits are written out, which is twice as fast as counting them with `{n}`.
const GUID =
  /^[\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f]$/i;

/**
 * Hexadecimal digits in groups of 8, 4, 4, 4 and 12, in either letter case. Unlike `isUuid` it takes
 * any version and variant, as ids from databases and test data need.
 *
 * @example
 * isGuid('11111111-1111-1111-1111-111111111111'); // => true
 * isGuid('{11111111-1111-1111-1111-111111111111}'); // => false
 */
export const isGuid: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && value.length === 36 && GUID.test(value),
  'GUID',
);

export const assertIsGuid: Assertion<string> = /* @__PURE__ */ assertionOf(isGuid);

export const areGuids: Refinement<string[]> = /* @__PURE__ */ arrayForm(isGuid);
