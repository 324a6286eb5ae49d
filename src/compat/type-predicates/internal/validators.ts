import type { AssertionOptions } from '../../../core/assertion.js';
import { membersOf } from '../../../core/internal/members.js';
import { nodeOf, withNode } from '../../../core/internal/node.js';
import { fail, wordingOf } from '../../../predicates/internal/assertion-of.js';
import type { TypeAssertionOptions, TypeValidator } from '../types.js';

/** The keys or the values of a collection, or `undefined` if they cannot be read. */
type List<C> = (collection: C) => readonly unknown[] | undefined;

function passes(list: readonly unknown[] | undefined, validator: TypeValidator): boolean {
  if (!list) return false;
  for (let index = 0; index < list.length; index++)
    if (!validator(list[index], index, list)) return false;
  return true;
}

/** With no validators it is the root's predicate, and so it has that node. */
export const withValidators = <C, G>(
  guard: (value: unknown) => value is C,
  valuesOf: List<C>,
  keysOf?: List<C>,
): G =>
  withNode(
    (value: unknown, options?: TypeAssertionOptions) =>
      guard(value) &&
      (!options?.valueValidator || passes(valuesOf(value), options.valueValidator)) &&
      (!options?.keyValidator || !keysOf || passes(keysOf(value), options.keyValidator)),
    nodeOf(guard),
  );

export const assertionWith =
  (guard: TypeValidator) =>
  (value: unknown, options?: AssertionOptions | TypeAssertionOptions): void => {
    if (guard(value, options)) return;
    const name = wordingOf(guard);
    fail(value, guard(value) ? `${name} whose members pass their validators` : name, options);
  };

export const valuesOf: List<Set<unknown> | Map<unknown, unknown>> = (all) =>
  membersOf<unknown>(all) && [...all.values()];
export const keysOf: List<Map<unknown, unknown>> = (map) => membersOf(map) && [...map.keys()];
export const ownValues: List<object> = (object) => Object.values(object) as unknown[];
export const ownKeys: List<object> = (object) => Object.keys(object);
