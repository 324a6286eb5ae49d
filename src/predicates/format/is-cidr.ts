import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isIpv4 } from './is-ipv4.js';
import { isIpv6 } from './is-ipv6.js';

const PREFIX_LENGTH = /^(?:0|[1-9]\d?\d?)$/;

/**
 * An address as `isIpv4` or `isIpv6` takes it, a slash and a prefix length. Bits beyond the prefix
 * may be set, as in the address of an interface.
 *
 * @example
 * isCidr('192.0.2.0/24'); // => true
 * isCidr('192.0.2.0/33'); // => false
 */
export const isCidr: Refinement<string> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'string') return false;
  const slash = value.indexOf('/');
  const prefix = value.slice(slash + 1);
  if (slash < 0 || !PREFIX_LENGTH.test(prefix)) return false;
  const address = value.slice(0, slash);
  return isIpv4(address) ? Number(prefix) <= 32 : isIpv6(address) && Number(prefix) <= 128;
}, 'CIDR block');

export const assertIsCidr: Assertion<string> = /* @__PURE__ */ assertionOf(isCidr);

export const areCidrs: Refinement<string[]> = /* @__PURE__ */ arrayForm(isCidr);
