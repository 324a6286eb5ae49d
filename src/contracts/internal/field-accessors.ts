import { isIntersection } from '../../composers/is-intersection.js';
import type { Guard } from '../../core/guard.js';

/** Reports a value that a field may not hold. */
export type FieldCheck = (self: unknown, value: unknown) => void;

/** A setter that carries its field's guard. `guardOfClass` finds the fields by this. */
export interface Setter {
  (this: unknown, value: unknown): void;
  '~field'?: Guard<unknown>;
}

export function checkedSetter(set: Setter, guard: Guard<unknown>, check: FieldCheck): Setter {
  const earlier = set['~field'];
  return Object.assign(
    function (this: unknown, value: unknown): void {
      check(this, value);
      set.call(this, value);
    },
    { '~field': earlier ? isIntersection(earlier, guard) : guard },
  );
}

/** A field with no initial value starts as `undefined`, which is no fault of the class. */
export function checkedInitial(self: unknown, value: unknown, check: FieldCheck): unknown {
  if (value !== undefined) check(self, value);
  return value;
}
