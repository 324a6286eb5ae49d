import type { Check } from '../../core/internal/node.js';

/** How many values a guard checks before it counts as hot. */
const HOT = 1000;

/** An own `check` hides the method once. Engines inline through that, and not through a variable. */
class Gate {
  constructor(private readonly cold: Check) {}

  check(value: unknown): boolean {
    return this.cold(value);
  }
}

/** Runs the plain guard until it proves hot, and from then on what `rebuild` makes of it. */
export function whenHot(plain: Check, rebuild: (guard: Check) => Check): Check {
  let checked = 0;
  const gate: Gate = new Gate((value) => {
    checked += Array.isArray(value) ? value.length + 1 : 1;
    if (checked < HOT) return plain(value);
    gate.check = rebuild(plain);
    return gate.check(value);
  });
  return (value) => !!gate.check(value);
}
