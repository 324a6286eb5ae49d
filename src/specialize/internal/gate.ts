import { gateOf } from '../../core/internal/gate.js';
import type { Check } from '../../core/internal/node.js';

/** Runs the plain guard until it proves hot, and from then on what `rebuild` makes of it. */
export function whenHot(plain: Check, rebuild: (guard: Check) => Check): Check {
  const gate = gateOf(plain, rebuild);
  return (value) => !!gate.run(value);
}
