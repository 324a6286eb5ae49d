import { bareNodeOf, type Check } from '../../core/internal/node.js';

/** How many values a guard checks before it counts as hot. */
const HOT = 1000;

class Gate {
  private checked = 0;

  constructor(
    private readonly plain: Check,
    private readonly rebuild: (guard: Check) => Check,
  ) {}

  /** An own property hides this method once. Engines inline through that, and not a variable. */
  check(value: unknown): boolean {
    const { plain, rebuild } = this;
    this.checked +=
      bareNodeOf(plain).kind === 'array' && Array.isArray(value) ? value.length + 1 : 1;
    if (this.checked < HOT) return plain(value);
    this.check = rebuild(plain);
    return this.check(value);
  }
}

/** Runs the plain guard until it proves hot, and from then on what `rebuild` makes of it. */
export function whenHot(plain: Check, rebuild: (guard: Check) => Check): Check {
  const gate = new Gate(plain, rebuild);
  return (value) => !!gate.check(value);
}
