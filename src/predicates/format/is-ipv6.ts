import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isIpv4 } from './is-ipv4.js';

const MAX_LENGTH = 45;
const COLON = 58;
const DOT = 46;

/** Digits and letters come at random, so a sum is faster here than a branch for each. */
const isHexDigit = (code: number): boolean =>
  +((code - 48) >>> 0 < 10) + +(((code | 32) - 97) >>> 0 < 6) > 0;

/**
 * An IPv6 address in a text form of RFC 4291, with no zone, prefix length or brackets.
 *
 * @example
 * isIpv6('::ffff:192.0.2.1'); // => true
 * isIpv6('fe80::1%eth0'); // => false
 */
export const isIpv6: Refinement<string> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'string' || value.length > MAX_LENGTH) return false;
  let groups = 0;
  let digits = 0;
  let hasGap = false;
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (isHexDigit(code)) {
      if (digits === 0) groups++;
      if (++digits > 4) return false;
    } else if (code === DOT && digits > 0) {
      // An IPv4 address at the end stands for two groups, of which the first has been counted.
      if (!isIpv4(value.slice(index - digits))) return false;
      groups++;
      break;
    } else if (code !== COLON) return false;
    else if (value[index + 1] === ':') {
      if (hasGap) return false;
      hasGap = true;
      digits = 0;
      index++;
    } else if (digits === 0 || index === value.length - 1) return false;
    else digits = 0;
  }
  return hasGap ? groups < 8 : groups === 8;
}, 'IPv6 address');

export const assertIsIpv6: Assertion<string> = /* @__PURE__ */ assertionOf(isIpv6);

export const areIpv6s: Refinement<string[]> = /* @__PURE__ */ arrayForm(isIpv6);
