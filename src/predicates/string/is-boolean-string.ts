import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * `'true'` or `'false'`, in lower case.
 *
 * @example
 * isBooleanString('false'); // => true
 * isBooleanString('TRUE'); // => false
 */
export const isBooleanString: Guard<'true' | 'false'> = /* @__PURE__ */ leaf(
  (value) => value === 'true' || value === 'false',
  'boolean string',
);

export const assertIsBooleanString: Assertion<'true' | 'false'> =
  /* @__PURE__ */ assertionOf(isBooleanString);

export const areBooleanStrings: ArrayGuard<'true' | 'false'> =
  /* @__PURE__ */ arrayForm(isBooleanString);
