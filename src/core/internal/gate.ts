/** How many values a function takes before it counts as hot. */
const HOT = 1000;

type Run<T> = (value: unknown) => T;

/** Is shown each value that a function takes, and says when that has proved hot. */
export type Meter = (value: unknown) => boolean;

export function counter(): Meter {
  let count = 0;
  return (value) => (count += Array.isArray(value) ? value.length + 1 : 1) >= HOT;
}

/** An own `run` hides the method once. Engines inline through that, and not through a variable. */
class Gate<T> {
  constructor(private readonly cold: Run<T>) {}

  run(value: unknown): T {
    return this.cold(value);
  }
}

/** Runs `plain` until it proves hot, and from then on what `speedUp` makes of it. */
export function gateOf<T>(
  plain: Run<T>,
  speedUp: (plain: Run<T>) => Run<T>,
  isHot = counter(),
): Gate<T> {
  const gate: Gate<T> = new Gate((value) => {
    if (!isHot(value)) return plain(value);
    gate.run = speedUp(plain);
    return gate.run(value);
  });
  return gate;
}
