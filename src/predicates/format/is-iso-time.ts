import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { hasRealSecond } from '../internal/rfc3339.js';

const TIME =
  /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/**
 * An RFC 3339 `full-time`, which has seconds and an offset.
 *
 * @example
 * isIsoTime('08:30:00+01:00'); // => true
 * isIsoTime('08:30:00'); // => false
 */
export const isIsoTime: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && TIME.test(value) && hasRealSecond(value, 0),
  'ISO time',
);

export const assertIsIsoTime: Assertion<string> = /* @__PURE__ */ assertionOf(isIsoTime);

export const areIsoTimes: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIsoTime);
