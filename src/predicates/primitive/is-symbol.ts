import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A symbol.
 *
 * @example
 * isSymbol(Symbol.iterator); // => true
 */
export const isSymbol: Guard<symbol> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'symbol',
  'symbol',
);

export const assertIsSymbol: Assertion<symbol> = /* @__PURE__ */ assertionOf(isSymbol);

export const areSymbols: ArrayGuard<symbol> = /* @__PURE__ */ arrayForm(isSymbol);
