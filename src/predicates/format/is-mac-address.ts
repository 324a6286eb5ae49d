import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

// The pairs are written out, which is faster than counting them.
const MAC_ADDRESS =
  /^[\da-f][\da-f](?::[\da-f][\da-f]:[\da-f][\da-f]:[\da-f][\da-f]:[\da-f][\da-f]:[\da-f][\da-f]|-[\da-f][\da-f]-[\da-f][\da-f]-[\da-f][\da-f]-[\da-f][\da-f]-[\da-f][\da-f])$/i;

/**
 * Six pairs of hexadecimal digits in either letter case, all joined by `:` or all by `-`.
 *
 * @example
 * isMacAddress('00:00:5e:00:53:01'); // => true
 * isMacAddress('0000.5e00.5301'); // => false
 */
export const isMacAddress: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && value.length === 17 && MAC_ADDRESS.test(value),
  'MAC address',
);

export const assertIsMacAddress: Assertion<string> = /* @__PURE__ */ assertionOf(isMacAddress);

export const areMacAddresses: Refinement<string[]> = /* @__PURE__ */ arrayForm(isMacAddress);
