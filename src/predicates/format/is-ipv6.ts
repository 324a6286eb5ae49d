import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isIpv4 } from './is-ipv4.js';

const MAX_LENGTH = 45;

/**
 * An IPv6 address in a text form of RFC 4291, with no zone, prefix length or brackets.
 *
 * @example
 * isIpv6('::ffff:192.0.2.1'); // => true
 * isIpv6('fe80::1%eth0'); // => false
 */
export const isIpv6: Refinement<string> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'string' || value.length > MAX_LENGTH) return false;
  const tail = value.lastIndexOf(':') + 1;
  // An IPv4 address at the end stands for two groups.
  const halves = (isIpv4(value.slice(tail)) ? `${value.slice(0, tail)}0:0` : value).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  return (
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8) &&
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
  );
}, 'IPv6 address');

export const assertIsIpv6: Assertion<string> = /* @__PURE__ */ assertionOf(isIpv6);

export const areIpv6s: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIpv6);
