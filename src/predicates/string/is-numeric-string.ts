import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/**
 * A finite number in decimal notation, with an optional sign and exponent and no white space.
 *
 * @example
 * isNumericString('-1.5e3'); // => true
 * isNumericString('0x10'); // => false
 */
export const isNumericString: Refinement<string> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'string' && DECIMAL.test(value) && Number.isFinite(Number(value)),
  'numeric string',
);

export const assertIsNumericString: Assertion<string> =
  /* @__PURE__ */ assertionOf(isNumericString);

export const areNumericStrings: Refinement<string[]> = /* @__PURE__ */ arrayForm(isNumericString);
