import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const ULID = /^[0-7][\da-hjkmnp-tv-z]+$/i;

/**
 * A ULID in either letter case: 26 characters of Crockford's base 32. It holds 128 bits, so the first
 * is at most 7.
 *
 * @example
 * isUlid('01HZX3V8Q4N7C2M5T9RBKDWEFG'); // => true
 * isUlid('81HZX3V8Q4N7C2M5T9RBKDWEFG'); // => false
 */
export const isUlid: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && value.length === 26 && ULID.test(value),
  'ULID',
);

export const assertIsUlid: Assertion<string> = /* @__PURE__ */ assertionOf(isUlid);

export const areUlids: Refinement<string[]> = /* @__PURE__ */ arrayForm(isUlid);
