import { minLength } from '../../../rules/min-length.js';
import { withNode, type Check } from '../../../core/internal/node.js';
import { arrayForm, isArrayWhere } from '../../../predicates/internal/array-form.js';

export const isFilledWith = (value: unknown, check: Check): boolean =>
  Array.isArray(value) && value.length > 0 && isArrayWhere(value, check);

/** An array form that is false for `[]`. */
export const filledForm = <G>(guard: Check): G =>
  withNode((value) => isFilledWith(value, guard), {
    kind: 'refine',
    guard: arrayForm(guard),
    rules: [minLength(1) as Check],
  });
