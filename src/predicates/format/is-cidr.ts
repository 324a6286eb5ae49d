import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isIpv6 } from './is-ipv6.js';

// One pattern, since cutting the text for `isIpv4` would take longer than the matching.
const IPV4_BLOCK =
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\/(?:3[0-2]|[12]?\d)$/;
const IPV6_PREFIX = /\/(?:12[0-8]|1[01]\d|[1-9]?\d)$/;

/**
 * An address as `isIpv4` or `isIpv6` takes it, a slash and a prefix length. Bits beyond the prefix
 * may be set, as in the address of an interface.
 *
 * @example
 * isCidr('192.0.2.0/24'); // => true
 * isCidr('192.0.2.0/33'); // => false
 */
export const isCidr: Refinement<string> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' &&
    (IPV4_BLOCK.test(value) ||
      (IPV6_PREFIX.test(value) && isIpv6(value.slice(0, value.lastIndexOf('/'))))),
  'CIDR block',
);

export const assertIsCidr: Assertion<string> = /* @__PURE__ */ assertionOf(isCidr);

export const areCidrs: Refinement<string[]> = /* @__PURE__ */ arrayForm(isCidr);
