import { minLength } from '../../../rules/min-length.js';
import { withNode, type Check } from '../../../core/internal/node.js';
import { arrayForm, isArrayWhere } from '../../../predicates/internal/array-form.js';

export const isFilledWith = (value: unknown, check: Check): boolean =>
  isArrayWhere(value, check) && (value as unknown[]).length > 0;

/** An array form that is false for `[]`. */
export const filledForm = <G>(guard: Check): G =>
  withNode((value) => isFilledWith(value, guard), {
    kind: 'refine',
    guard: arrayForm(guard),
    rules: [minLength(1) as Check],
  });
