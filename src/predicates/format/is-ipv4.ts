import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

// The parts are written out, which is faster than counting them.
const IPV4 =
  /^(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

/**
 * A dotted-decimal IPv4 address. Leading zeros are refused, since some parsers read them as octal.
 *
 * @example
 * isIpv4('192.0.2.1'); // => true
 * isIpv4('192.0.2.01'); // => false
 */
export const isIpv4: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && IPV4.test(value),
  'IPv4 address',
);

export const assertIsIpv4: Assertion<string> = /* @__PURE__ */ assertionOf(isIpv4);

export const areIpv4s: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIpv4);
