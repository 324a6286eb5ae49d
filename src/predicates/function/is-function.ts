import type { FamilyAssertion } from '../../core/assertion.js';
import type { ArrayGuard, FamilyGuard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Any function: async functions, generator functions and classes too.
 *
 * @example
 * isFunction(class {}); // => true
 * isFunction({}); // => false
 */
export const isFunction: FamilyGuard<(...args: unknown[]) => unknown, Function> =
  /* @__PURE__ */ leaf((value) => typeof value === 'function', 'function');

export const assertIsFunction: FamilyAssertion<(...args: unknown[]) => unknown, Function> =
  /* @__PURE__ */ assertionOf(isFunction);

export const areFunctions: ArrayGuard<(...args: unknown[]) => unknown> =
  /* @__PURE__ */ arrayForm(isFunction);
