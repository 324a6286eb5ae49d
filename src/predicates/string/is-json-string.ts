import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/** How JSON begins. It spares most other text a throw, which is slow. */
const START = /^\s*(?:[[{"\d-]|true|false|null)/;

/**
 * A string that `JSON.parse` accepts.
 *
 * @example
 * isJsonString('[1]'); // => true
 * isJsonString('{a:1}'); // => false
 */
export const isJsonString: Refinement<string> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'string' || !START.test(value)) return false;
  try {
    JSON.parse(value);
    return true;
  } catch {
    return false;
  }
}, 'JSON string');

export const assertIsJsonString: Assertion<string> = /* @__PURE__ */ assertionOf(isJsonString);

export const areJsonStrings: Refinement<string[]> = /* @__PURE__ */ arrayForm(isJsonString);
