import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const UUID =
  /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}(?:-0{4}){3}-0{12}|f{8}(?:-f{4}){3}-f{12})$/i;

/**
 * An RFC 9562 UUID in either letter case: versions 1 to 8, the nil UUID or the max UUID. For the
 * shape alone, see `isGuid`.
 *
 * @example
 * isUuid('3f2b8c1e-7a4d-4e9b-9c55-0d6e1f2a3b4c'); // => true
 * isUuid('3f2b8c1e7a4d4e9b9c550d6e1f2a3b4c'); // => false
 */
export const isUuid: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && UUID.test(value),
  'UUID',
);

export const assertIsUuid: Assertion<string> = /* @__PURE__ */ assertionOf(isUuid);

export const areUuids: Refinement<string[]> = /* @__PURE__ */ arrayForm(isUuid);
