import type { FamilyAssertion } from '../../core/assertion.js';
import type { ArrayGuard, FamilyGuard } from '../../core/guard.js';
import type { Matched } from '../../core/narrowing.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => Set.prototype.has.call(value, 0);

type AnyMap = ReadonlyMap<unknown, unknown>;

/** The signature for a union that holds a map, which has all the members of a readonly set. */
type SetAmongMaps = <V>(
  value: V & (unknown extends V ? never : [Extract<V, AnyMap>] extends [never] ? never : unknown),
) => value is Extract<Matched<V, Set<unknown>>, typeof value>;

/**
 * A `Set`.
 *
 * @example
 * isSet(new Set()); // => true
 * isSet({ [Symbol.toStringTag]: 'Set' }); // => false
 */
export const isSet: SetAmongMaps & FamilyGuard<Set<unknown>, ReadonlySet<unknown>> =
  /* @__PURE__ */ leaf(
    (value) =>
      typeof value === 'object' &&
      value !== null &&
      (value instanceof Set || hasBrand(value, 'Set', probe)),
    'Set',
  );

export const assertIsSet: FamilyAssertion<
  Set<unknown>,
  ReadonlySet<unknown>
> = /* @__PURE__ */ assertionOf(isSet);

export const areSets: ArrayGuard<Set<unknown>> = /* @__PURE__ */ arrayForm(isSet);
