import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/** The fast path. Some engines give up on a group that repeats through long text. */
const GROUPS =
  /^(?:[A-Za-z\d+/][A-Za-z\d+/][A-Za-z\d+/][A-Za-z\d+/])*(?:[A-Za-z\d+/][A-Za-z\d+/][A-Za-z\d+/=]=)?$/;
const FAULT = /[^A-Za-z\d+/=]|=[^=]|===/;

/**
 * Padded base64 in the standard alphabet of RFC 4648, with no line breaks. The empty string
 * passes.
 *
 * @example
 * isBase64('aGk='); // => true
 * isBase64('aGk'); // => false
 */
export const isBase64: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' &&
    value.length % 4 === 0 &&
    (value.length < 4096 ? GROUPS.test(value) : !FAULT.test(value)),
  'base64 string',
);

export const assertIsBase64: Assertion<string> = /* @__PURE__ */ assertionOf(isBase64);

export const areBase64: Refinement<string[]> = /* @__PURE__ */ arrayForm(isBase64);
