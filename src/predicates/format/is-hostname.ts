import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const MAX_LENGTH = 253;
const MAX_LABEL_LENGTH = 63;
const LABELS = /^(?!\d+$)[a-z\d]+(?:(?:\.(?!\d+$)|-+)[a-z\d]+)*$/i;
const LONG_LABEL = /(?:^|\.)[^.]{64}/;

/**
 * A host name of RFC 1123: ASCII labels of up to 63 characters, 253 in all, and no dot at the end.
 * The last label is not a number, so an IP address is refused.
 *
 * @example
 * isHostname('db-1.example.org'); // => true
 * isHostname('192.0.2.1'); // => false
 */
export const isHostname: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' &&
    value.length <= MAX_LENGTH &&
    LABELS.test(value) &&
    (value.length <= MAX_LABEL_LENGTH || !LONG_LABEL.test(value)),
  'hostname',
);

export const assertIsHostname: Assertion<string> = /* @__PURE__ */ assertionOf(isHostname);

export const areHostnames: Refinement<string[]> = /* @__PURE__ */ arrayForm(isHostname);
