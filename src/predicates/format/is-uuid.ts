import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

// The digits are written out, which is twice as fast as counting them with `{n}`.
const UUID =
  /^(?:[\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[1-8][\da-f][\da-f][\da-f]-[89ab][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f]|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/i;

/**
 * An RFC 9562 UUID in either letter case: versions 1 to 8, the nil UUID or the max UUID. For the
 * shape alone, see `isGuid`.
 *
 * @example
 * isUuid('3f2b8c1e-7a4d-4e9b-9c55-0d6e1f2a3b4c'); // => true
 * isUuid('3f2b8c1e7a4d4e9b9c550d6e1f2a3b4c'); // => false
 */
export const isUuid: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && value.length === 36 && UUID.test(value),
  'UUID',
);

export const assertIsUuid: Assertion<string> = /* @__PURE__ */ assertionOf(isUuid);

export const areUuids: Refinement<string[]> = /* @__PURE__ */ arrayForm(isUuid);
