import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isFullTime } from '../internal/rfc3339.js';

/**
 * An RFC 3339 `full-time`, which has seconds and an offset.
 *
 * @example
 * isIsoTime('08:30:00+01:00'); // => true
 * isIsoTime('08:30:00'); // => false
 */
export const isIsoTime: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && isFullTime(value),
  'ISO time',
);

export const assertIsIsoTime: Assertion<string> = /* @__PURE__ */ assertionOf(isIsoTime);

export const areIsoTimes: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIsoTime);
